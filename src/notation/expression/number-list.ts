// Lists of numbers as programs build them: [1, 2], [0.25]*4, [1]*3 + [2], np.ones(5)/5, fill(0.2, 5).
import { grouped } from '../../cone/counted.ts';
import { MAX_ENTRIES } from '../../cone/limits.ts';
import { constantOf, NO_CONSTANTS, type Constants } from './constant.ts';
import { at, NotationError, type Call, type Expression } from './syntax.ts';
import { ONE, quotient, times, type Value } from './value.ts';

interface List {
  readonly values: readonly Value[];
  /** Python repeats and joins a plain list with * and +. On an array, they work entry by entry. */
  readonly isPlain: boolean;
}

const ARRAYS = ['array', 'asarray', 'tensor', 'c', 'vcat', 'hcat', 'hstack'];
const FILLS = ['ones', 'full', 'fill', 'rep', 'repeat', 'repmat'];

/** Whether the expression makes a list, rather than a number. */
export function makesList(node: Expression): boolean {
  if (node.kind === 'call') return ARRAYS.includes(node.name) || FILLS.includes(node.name);
  if (node.kind === 'sum' || node.kind === 'product')
    return node.parts.some(({ operand }) => makesList(operand));
  return node.kind === 'list';
}

function checkLength(length: number, node: Expression): void {
  if (length > MAX_ENTRIES) throw new NotationError(node, `has more than ${grouped(MAX_ENTRIES)} entries.`);
}

function repeated(values: readonly Value[], { number }: Value, node: Expression): Value[] {
  if (number.d !== 1n || number.lt(1))
    throw new NotationError(node, 'needs a whole number of entries, 1 or more.');
  checkLength(values.length * Number(number.n), node);
  return Array.from({ length: Number(number.n) }, () => values).flat();
}

function joined(lists: readonly Expression[], node: Expression, constants: Constants): Value[] {
  const values: Value[] = [];
  for (const list of lists) {
    values.push(...(makesList(list) ? numbersOf(list, constants) : [constantOf(list, constants)]));
    checkLength(values.length, node);
  }
  return values;
}

/** ones(5) and ones(1, 5); full(5, 0.2); fill(0.2, 5), rep(0.2, 5) and repmat(0.2, 1, 5). */
function filled(call: Call, constants: Constants): Value[] {
  const numbers = call.args.map((arg) => constantOf(arg, constants));
  const ordered = call.name === 'full' ? numbers.toReversed() : numbers;
  const [value, ...sizes] = call.name === 'ones' ? [ONE, ...ordered] : ordered;
  if (
    call.keywords.size > 0 ||
    sizes.length === 0 ||
    sizes.filter(({ number }) => !number.equals(1)).length > 1
  )
    throw new NotationError(call, 'is not one row of numbers.');
  return repeated([value], sizes.reduce(times), call);
}

function product(node: Expression & { kind: 'product' }, constants: Constants): List {
  const [list, another] = node.parts.filter(({ operand }) => makesList(operand));
  if (another || list.divides)
    throw new NotationError(node, 'multiplies or divides by a list. Write the entries out.');
  let { values, isPlain } = listOf(list.operand, constants);
  for (const { divides, operand } of node.parts.filter((part) => part !== list)) {
    const number = constantOf(operand, constants);
    // Python has no [1, 2]/3 and no [1, 2]*0.5, so these are Julia's or MATLAB's.
    isPlain &&= !divides && number.number.d === 1n;
    if (isPlain && values.length > 1 && list.operand.kind === 'list')
      throw new NotationError(
        node,
        'is ambiguous: Python repeats the list, and others scale it. Write the entries out.',
      );
    values = isPlain
      ? repeated(values, number, node)
      : values.map((value) => (divides ? quotient : times)(value, number));
  }
  return { values, isPlain };
}

function sum(node: Expression & { kind: 'sum' }, constants: Constants): List {
  const operands = node.parts.map(({ operand }) => operand);
  const lists = operands.filter(makesList).map((operand) => listOf(operand, constants));
  const isJoin =
    lists.length === operands.length &&
    lists.every((list) => list.isPlain) &&
    !node.parts.some((part) => part.negative);
  // [1, 2] + [3, 4] is four entries in Python, and two in Julia and MATLAB.
  const couldAdd = operands.every(
    (operand, i) => operand.kind === 'list' && lists[i]?.values.length === lists[0].values.length,
  );
  if (!isJoin || couldAdd)
    throw new NotationError(node, 'is ambiguous: lists could be joined or added. Write the entries out.');
  const values = lists.flatMap((list) => list.values);
  checkLength(values.length, node);
  return { values, isPlain: true };
}

function listOf(node: Expression, constants: Constants): List {
  if (node.kind === 'list') {
    if (node.items.length > 1 && node.items.some((item) => item.kind === 'list' && item.items.length > 1))
      throw new NotationError(node, 'holds a list in a list. Give one flat list.');
    return { values: joined(node.items, node, constants), isPlain: true };
  }
  if (!makesList(node))
    throw new NotationError(node, 'stands where a list of numbers is needed, such as [1, 2, 3].');
  if (node.kind === 'product') return product(node, constants);
  if (node.kind === 'sum') return sum(node, constants);
  const call = node as Call;
  const values = FILLS.includes(call.name) ? filled(call, constants) : joined(call.args, call, constants);
  return { values, isPlain: false };
}

export const numbersOf = (node: Expression, constants = NO_CONSTANTS): readonly Value[] =>
  at(node, () => listOf(node, constants).values);
