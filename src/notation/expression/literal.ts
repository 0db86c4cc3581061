import Fraction from 'fraction.js';
import { convergents } from '../../cone/approximation/continued-fraction.ts';
import { InputError } from '../../cone/input-error.ts';
import { MAX_DIGITS } from '../../cone/limits.ts';
import { outOfRange, type Value } from './value.ts';

const FLOAT_DIGITS = 12;
const MAX_EXPONENT = 100;
/** The relative error that a few operations on doubles leave, as in 1 − 0.99. */
const ROUNDING = new Fraction(1n, 1n << 49n);

/**
 * The simplest fraction within `radius` of a number, unless it is so complex that it could lie there by
 * chance: some fraction of denominator d lies within about 1/d² of anything.
 */
export function simpleFractionNear(number: Fraction, radius: Fraction, odds: bigint): Fraction | undefined {
  for (const { n, d, miss } of convergents(number.n, number.d)) {
    if (miss * radius.d > radius.n * number.d * d) continue;
    return miss === 0n || odds * d * d * radius.n <= radius.d ? new Fraction(n, d) : undefined;
  }
}

/** The value of 12, 0.25, .5, 3. or 2.5e-3. */
export function readLiteral(text: string): Value {
  const [mantissa, exponent = '0'] = text.split('e');
  const [integer, decimals = ''] = mantissa.split('.');
  // The digits of 0.025 are 25.
  const digits = (integer + decimals).replace(/^0+/, '');
  if (digits.length > MAX_DIGITS)
    throw new InputError(`has ${digits.length} digits, and the limit is ${MAX_DIGITS}.`);
  if (Math.abs(Number(exponent)) > MAX_EXPONENT) throw outOfRange();
  const lastDigit = new Fraction(10).pow(Number(exponent) - decimals.length);
  const number = lastDigit.mul(BigInt(digits));
  if (number.d === 1n || digits.length < FLOAT_DIGITS) return { number, kind: 'exact', lastDigit };

  const rounding = number.mul(ROUNDING);
  const simple = simpleFractionNear(number, rounding.gt(lastDigit) ? rounding : lastDigit, 20n);
  if (!simple) return { number, kind: 'float' };
  return { number: simple, kind: simple.equals(number) ? 'exact' : 'recognised' };
}
