// The value of an expression that has no variable in it.
import { E, PI } from '../../cone/approximation/real.ts';
import { readLiteral } from './literal.ts';
import { at, NotationError, type Call, type Expression } from './syntax.ts';
import {
  combine,
  exactly,
  logarithm,
  negated,
  ONE,
  power,
  quotient,
  times,
  ZERO,
  type Value,
} from './value.ts';

/** Numbers that have been given names, as by `let`. */
export type Constants = ReadonlyMap<string, Value>;

export const NO_CONSTANTS: Constants = new Map();

export const NO_NUMBER = 'stands where a number is needed.';

const EULER: Value = { number: E, kind: 'irrational' };
const HALF_TURN: Value = { number: PI, kind: 'irrational' };
const BUILT_IN: Constants = new Map(Object.entries({ pi: HALF_TURN, Pi: HALF_TURN, π: HALF_TURN, ℯ: EULER }));

/** nan, NaN, inf, Infinity. */
const NOT_FINITE = /^(?:nan|inf|infty|infinity)$/i;
/** Number types, as in np.float64(0.2) and Fraction(1, 3). */
const TYPE = /^(?:(?:float|int)\d*|decimal|fraction|rational|big)$/;

const root = (x: Value, degree: Value): Value => power(x, quotient(ONE, degree));

const FUNCTIONS = new Map<string, (...values: Value[]) => Value>([
  ['sqrt', (x) => root(x, exactly(2n))],
  ['cbrt', (x) => root(x, exactly(3n))],
  ['root', root],
  ['pow', power],
  ['power', power],
  ['abs', (x) => ({ ...x, number: x.number.abs() })],
  ['exp', (x) => power(EULER, x)],
  ['ln', logarithm],
  ['log', logarithm],
  ['log2', (x) => quotient(logarithm(x), logarithm(exactly(2n)))],
  ['log10', (x) => quotient(logarithm(x), logarithm(exactly(10n)))],
]);

/** The number that a name stands for, or undefined for a variable. Here `e` is a variable. */
export function namedValue(name: Expression & { kind: 'name' }, constants: Constants): Value | undefined {
  if (NOT_FINITE.test(name.name)) throw new NotationError(name, 'is not a finite number.');
  return constants.get(name.name) ?? BUILT_IN.get(name.name);
}

/** The function of numbers that a call names, if there is one that takes so many. */
export function numericFunction({ name, args, keywords }: Call): ((...values: Value[]) => Value) | undefined {
  if (keywords.size > 0) return undefined;
  if (TYPE.test(name) && args.length === 1) return (x) => x;
  const known = name === 'fraction' || name === 'rational' ? quotient : FUNCTIONS.get(name);
  return known?.length === args.length ? known : undefined;
}

/** The value of 0.25, or of 1½ as the tokens spell it: "1 1/2". */
function numberValue(digits: string): Value {
  // "1 1/2" has three parts, and "0.25" has one.
  const [whole, above, below] = digits.split(/[ /]/).map(readLiteral);
  return above ? combine(whole, 'add', quotient(above, below)) : whole;
}

function evaluate(node: Expression, constants: Constants): Value {
  const valueOf = (part: Expression) => constantOf(part, constants);
  switch (node.kind) {
    case 'number': {
      const value = numberValue(node.digits);
      if (!node.percent) return value;
      return { ...quotient(value, exactly(100n)), lastDigit: value.lastDigit?.div(100) };
    }
    case 'name': {
      const value = namedValue(node, constants) ?? (node.name === 'e' ? EULER : undefined);
      if (value) return value;
      throw new NotationError(node, NO_NUMBER);
    }
    case 'sum':
      return node.parts
        .map(({ negative, operand }) => (negative ? negated(valueOf(operand)) : valueOf(operand)))
        .reduce((total, part) => combine(total, 'add', part), ZERO);
    case 'product':
      return node.parts.reduce(
        (total, { divides, operand }) => (divides ? quotient : times)(total, valueOf(operand)),
        ONE,
      );
    case 'power':
      return power(valueOf(node.base), valueOf(node.exponent));
    case 'list':
      if (node.items.length === 1) return valueOf(node.items[0]);
      throw new NotationError(node, 'holds a list, where one number is needed.');
    case 'call': {
      const apply = numericFunction(node);
      if (apply) return apply(...node.args.map(valueOf));
      throw new NotationError(node, NO_NUMBER);
    }
  }
}

/** For places that only a number can fill, such as an exponent. So here `e` is Euler's number. */
export const constantOf = (node: Expression, constants = NO_CONSTANTS): Value =>
  at(node, () => evaluate(node, constants));
