import Fraction from 'fraction.js';
import { asRational, naturalLog, realPower } from '../../cone/approximation/real.ts';
import { InputError } from '../../cone/input-error.ts';
import { MAX_DIGITS } from '../../cone/limits.ts';
import { ceilLog2, ratio } from '../../cone/weights.ts';

/** From most to least certain. A printed float is `recognised` as a simple fraction, or stays a `float`. */
const KINDS = ['exact', 'recognised', 'irrational', 'float'] as const;

/** Bounds the work on one entry. It is far beyond anything that scales to within the limit on digits. */
const MAX_BITS = 512;

export interface Value {
  readonly number: Fraction;
  readonly kind: (typeof KINDS)[number];
  /** For a plain decimal or percentage, what 1 in its last digit is worth. */
  readonly lastDigit?: Fraction;
}

export const exactly = (n: bigint, d = 1n): Value => ({ number: new Fraction(n, d), kind: 'exact' });

export const ZERO = exactly(0n);
export const ONE = exactly(1n);

export const outOfRange = (): InputError =>
  new InputError(`is too large or too small: an entry can have at most ${MAX_DIGITS} digits.`);

const bitsOf = ({ n, d }: Fraction): number => ceilLog2(n > d ? n : d);

const lessCertain = (a: Value, b: Value): Value['kind'] =>
  KINDS[Math.max(KINDS.indexOf(a.kind), KINDS.indexOf(b.kind))];

/** The result of an operation that can make or undo an irrational, as in √4 or π/π. */
function settled(number: Fraction, kind: Value['kind']): Value {
  if (kind === 'float') return { number, kind };
  const rational = asRational(number.n, number.d)?.mul(number.s);
  return rational
    ? { number: rational, kind: kind === 'irrational' ? 'exact' : kind }
    : { number, kind: 'irrational' };
}

export function combine(a: Value, operation: 'add' | 'sub' | 'mul' | 'div', b: Value): Value {
  if (operation === 'div' && b.number.n === 0n) throw new InputError('divides by zero.');
  const number = a.number[operation](b.number);
  const kind = lessCertain(a, b);
  if (bitsOf(number) > (kind === 'irrational' ? 4 : 1) * MAX_BITS) throw outOfRange();
  return a.kind === 'irrational' && b.kind === 'irrational' ? settled(number, kind) : { number, kind };
}

export const times = (a: Value, b: Value): Value => combine(a, 'mul', b);
export const quotient = (a: Value, b: Value): Value => combine(a, 'div', b);
export const negated = ({ number, kind }: Value): Value => ({ number: number.neg(), kind });
export const isZero = ({ number }: Value): boolean => number.n === 0n;
export const isOne = ({ number }: Value): boolean => number.equals(1);
export const isNegative = ({ number }: Value): boolean => number.lt(0);

/** The nearest float, also where the numerator or the denominator is too large for one. */
export function floatOf({ number: { s, n, d } }: Value): number {
  return Number(s) * (Number.isFinite(Number(n)) ? ratio(n, d) : 1 / ratio(d, n));
}

export function power(base: Value, exponent: Value): Value {
  const x = base.number;
  const y = exponent.number;
  const kind = lessCertain(base, exponent);
  if (x.n === 0n) {
    if (y.lte(0)) throw new InputError('raises zero to a power that is not positive.');
    return base;
  }
  if (y.d === 1n && kind !== 'irrational' && (bitsOf(x) || 1) * Number(y.n) <= MAX_BITS)
    return { number: x.pow(y), kind };
  if (x.s < 0n) throw new InputError('takes a root or power of a negative number.');
  const number = realPower(x, y, MAX_BITS);
  if (!number) throw outOfRange();
  return settled(number, kind);
}

export function logarithm({ number, kind }: Value): Value {
  if (number.lte(0)) throw new InputError('takes the logarithm of a number that is not positive.');
  return settled(naturalLog(number), kind);
}

/** 49/59, or 3.14159265359… for what is no fraction. */
export function valueText({ number, kind }: Value): string {
  const isFraction = kind === 'exact' || kind === 'recognised' || number.n === 0n;
  return isFraction ? number.toFraction() : `${Number(number.valueOf().toPrecision(12))}…`;
}
