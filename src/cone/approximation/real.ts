// Irrational numbers to 115 digits: enough to tell them from any fraction of two 40-digit integers.
import Fraction from 'fraction.js';
import { MAX_DIGITS } from '../limits.ts';
import { ceilLog2, ratio } from '../weights.ts';
import { convergents } from './continued-fraction.ts';

const BITS = 384n;
/** What is left of BITS after a few operations, with room to spare: 99 digits. */
const TRUSTED_BITS = 330n;
const ONE = 1n << BITS;

/** The least integer with too many digits. */
export const TOO_LARGE = 10n ** BigInt(MAX_DIGITS);

/** 1/m ± 1/(3m³) + 1/(5m⁵) ± …, which is atanh(1/m) or atan(1/m). */
function oddSeries(m: bigint, sign: 1n | -1n): bigint {
  let total = 0n;
  for (let term = ONE / m, i = 1n; term !== 0n; term /= sign * m * m, i += 2n) total += term / i;
  return total;
}

const LN2 = 2n * oddSeries(3n, 1n);

/** eˣ in fixed point, for |x| ≤ 1. */
function smallExp(x: bigint): bigint {
  const halvings = 16n;
  let total = 0n;
  for (let term = ONE, i = 1n; term !== 0n; i++) {
    total += term;
    term = ((term * x) >> (BITS + halvings)) / i;
  }
  for (let i = 0n; i < halvings; i++) total = (total * total) >> BITS;
  return total;
}

/** ln x in fixed point. Each of Halley's steps triples the digits of the float that it starts from. */
function fixedLog({ n, d }: Fraction): bigint {
  const twos = BigInt(ceilLog2(n) - ceilLog2(d));
  const x = (n << (BITS - twos)) / d;
  let y = BigInt(Math.round(Math.log(ratio(x, ONE)) * 2 ** 52)) << (BITS - 52n);
  for (let step = 0; step < 2; step++) {
    const guess = smallExp(y);
    y += (2n * (x - guess) * ONE) / (x + guess);
  }
  return y + twos * LN2;
}

const timesPowerOfTwo = (n: bigint, twos: bigint): Fraction =>
  twos < 0n ? new Fraction(n, 1n << -twos) : new Fraction(n << twos);

export const PI = new Fraction(16n * oddSeries(5n, -1n) - 4n * oddSeries(239n, -1n), ONE);
export const E = new Fraction(smallExp(ONE), ONE);

export const naturalLog = (x: Fraction): Fraction => new Fraction(fixedLog(x), ONE);

/** xʸ for x > 0, or undefined if it is beyond 2 to the power of ±`maxBits`. */
export function realPower(x: Fraction, y: Fraction, maxBits: number): Fraction | undefined {
  const log = (fixedLog(x) * y.s * y.n) / y.d;
  const twos = log / LN2;
  if (Math.abs(Number(twos)) > maxBits) return undefined;
  return timesPowerOfTwo(smallExp(log - twos * LN2), twos - BITS);
}

/** The fraction within the limits that a/b > 0 equals to all trusted digits, if there is one. */
export function asRational(a: bigint, b: bigint): Fraction | undefined {
  const noise = a >> TRUSTED_BITS;
  for (const { n, d, miss } of convergents(a, b)) {
    if (n >= TOO_LARGE || d >= TOO_LARGE) break;
    if (miss <= noise * d) return new Fraction(n, d);
  }
  return undefined;
}
