// The entries of a typed list.
import { grouped } from '../../cone/counted.ts';
import { orRefusal, InputError } from '../../cone/input-error.ts';
import { MAX_ENTRIES } from '../../cone/limits.ts';
import { quoted } from '../../cone/quoted.ts';
import { makesList, numbersOf } from '../expression/number-list.ts';
import { parseExpression } from '../expression/parse.ts';
import { valueText, type Value } from '../expression/value.ts';
import { entryValue } from './entry.ts';
import { splitList } from './split-list.ts';
import { plainText, unwrap } from './unwrap.ts';

/** ^, √, sqrt, pi or e. Each takes a fifth of a millisecond, and α is read on every keystroke. */
const COSTLY = /\^|\*\*|[√∛∜π]|sqrt|cbrt|exp|log|ln|pi|\be\b/gi;
const MAX_COSTLY = 2 * MAX_ENTRIES;

export interface Entry {
  readonly typed: string;
  readonly value: Value;
}

export interface Entries {
  readonly entries: readonly Entry[];
  readonly notes: readonly string[];
}

export function checkCost(text: string): void {
  if ((text.match(COSTLY)?.length ?? 0) > MAX_COSTLY)
    throw new InputError('α has too many roots, powers and constants to work out. Give some as decimals.');
}

/** Values that were worked out, and not typed one by one. */
export const entriesFor = (values: readonly Value[]): Entry[] =>
  values.map((value) => ({ typed: valueText(value), value }));

export function checkedWeights(entries: readonly Entry[]): readonly Entry[] {
  const negative = entries.findIndex(({ value }) => value.number.lt(0));
  if (negative >= 0)
    throw new InputError(
      `Entry ${negative + 1}, ${quoted(entries[negative].typed)}, is negative. Every weight must be 0 or more.`,
    );
  if (entries.every(({ value }) => value.number.n === 0n))
    throw new InputError('Every entry is zero. At least one weight must be positive.');
  return entries;
}

export function readEntries(cells: readonly string[]): readonly Entry[] {
  if (cells.length === 0) throw new InputError('α is empty. Type its weights, such as 1, 2, 3.');
  if (cells.length > MAX_ENTRIES)
    throw new InputError(`α has ${grouped(cells.length)} entries, and the limit is ${grouped(MAX_ENTRIES)}.`);
  checkCost(cells.join());
  return checkedWeights(
    cells.map((typed, i) => {
      if (typed === '')
        throw new InputError(`Entry ${i + 1} is empty. Write 0 there, or remove a separator.`);
      return { typed, value: entryValue(`Entry ${i + 1}`, typed) };
    }),
  );
}

/** An operator beside a bracket, as in [1]*3 and (1, 2)/3, or a call such as ones(5). */
const BUILDS = /[)\]] ?\.?[*/+]|[*+] ?[[(]|\b(?:ones|full|fill|rep|repeat|repmat)\(/;

/** The entries of a list that a program would build: [0.25]*4, np.ones(5)/5. Undefined for any other text. */
function builtList(list: string): Entries | undefined {
  if (!BUILDS.test(list)) return undefined;
  const node = orRefusal(() => parseExpression(list));
  if (node instanceof InputError || node.kind === 'list' || !makesList(node)) return undefined;
  checkCost(list);
  return { entries: checkedWeights(entriesFor(numbersOf(node))), notes: [] };
}

/** 1 500, with a thin or unbreakable space. */
const SPACED_THOUSANDS = /(?<![\d.])\d{1,3}[\u00a0\u2009\u202f]\d{3}(?!\d)/;

/** 3-2-1 and 1 + 2, but not 1 -2. */
const isSum = (list: string): boolean => /^\d+(?: ?[-+] ?\d+)+$/.test(list) && !/ [-+]\d/.test(list);

/** With notes on any choice that reading the list took. */
export function entriesOf(text: string): Entries {
  const spaced = SPACED_THOUSANDS.exec(text.replaceAll('\\,', '\u2009'));
  if (spaced)
    throw new InputError(
      `${quoted(spaced[0])} could be one number or two. Remove the space, or add a comma.`,
    );
  const unwrapped = unwrap(plainText(text));
  if (isSum(unwrapped.list))
    throw new InputError(`${quoted(unwrapped.list)} is a sum, not a list. Put commas between the entries.`);
  const built = builtList(unwrapped.list);
  if (built) return built;
  const { cells, notes } = splitList(unwrapped);
  return { entries: readEntries(cells), notes };
}
