import Fraction from 'fraction.js';

export type Weights = readonly bigint[];

/** A simple base is one scalar known to be ≥ 0. Anything else is a norm base. */
export type Base = 'norm' | 'simple';

export const BASES: readonly Base[] = ['norm', 'simple'];

export const sum = (weights: Weights): bigint => weights.reduce((total, weight) => total + weight, 0n);

export const ascending = (a: bigint, b: bigint): number => (a < b ? -1 : a > b ? 1 : 0);

export const smaller = (a: bigint, b: bigint): bigint => (a < b ? a : b);

export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

export const lcm = (a: bigint, b: bigint): bigint => (a / gcd(a, b)) * b;

export function commonFactor(weights: Iterable<bigint>): bigint {
  let factor = 0n;
  for (const weight of weights) {
    factor = gcd(weight, factor);
    if (factor === 1n) break;
  }
  return factor;
}

export function coprime(weights: Weights): Weights {
  const factor = commonFactor(weights);
  return factor > 1n ? weights.map((weight) => weight / factor) : weights;
}

export const commonDenominator = (values: readonly Fraction[]): bigint =>
  values.reduce((common, value) => (value.d === 1n ? common : lcm(common, value.d)), 1n);

/** The coprime integers in the same proportion as some nonnegative fractions. */
export function toIntegers(values: readonly Fraction[]): Weights {
  const denominator = commonDenominator(values);
  return coprime(values.map((value) => value.n * (denominator / value.d)));
}

export const whole = (value: bigint): Fraction => new Fraction(value);

export const ceilLog2 = (value: bigint): number => (value <= 1n ? 0 : (value - 1n).toString(2).length);

export const isPowerOfTwo = (value: bigint): boolean => value > 0n && (value & (value - 1n)) === 0n;

/** What must be added to reach the next power of two. */
export const gapToPowerOfTwo = (value: bigint): bigint => (1n << BigInt(ceilLog2(value))) - value;

/** a / b as a float, also when both are too large for one. */
export function ratio(a: bigint, b: bigint): number {
  if (Number.isFinite(Number(b))) return Number(a) / Number(b);
  const excess = BigInt(ceilLog2(b) - 1000);
  return Number(a >> excess) / Number(b >> excess);
}

/** β = α / Σα, as floats for solving and drawing. */
export function shares(weights: Weights): number[] {
  const total = sum(weights);
  return weights.map((weight) => ratio(weight, total));
}
