import type Fraction from 'fraction.js';
import { InputError } from '../input-error.ts';
import { ascending, ceilLog2, coprime, ratio, smaller, sum, type Weights } from '../weights.ts';
import { promisingTotals } from './totals.ts';

export const DEFAULT_TOLERANCE = 1e-9;
/** Keeps every approximation within the limit on digits. */
const MIN_TOLERANCE = 1e-30;
const TARGET_BITS = 160;

export interface Rung {
  readonly alpha: Weights;
  /** The largest change in any αᵢ/S. */
  readonly error: number;
}

/** Integers in the proportion of some nonnegative values, to 48 digits of the largest. */
export function targetOf(values: readonly Fraction[]): Weights {
  const top = Math.max(...values.map(({ n, d }) => (n === 0n ? -Infinity : ceilLog2(n) - ceilLog2(d))));
  return values.map(({ n, d }) => (n === 0n ? 0n : (n << BigInt(TARGET_BITS - top)) / d || 1n));
}

export function errorBetween(alpha: Weights, target: Weights): number {
  const total = sum(alpha);
  const whole = sum(target);
  let worst = 0n;
  alpha.forEach((weight, i) => {
    const miss = weight * whole - target[i] * total;
    if (miss > worst || -miss > worst) worst = miss < 0n ? -miss : miss;
  });
  return ratio(worst, total * whole);
}

export function checkTolerance(tolerance: number): void {
  if (!(tolerance >= MIN_TOLERANCE && tolerance < 1))
    throw new InputError(`The tolerance must be at least ${MIN_TOLERANCE} and less than 1.`);
}

const nearest = (a: bigint, b: bigint): bigint => (2n * a + b) / (2n * b);

/** Ever larger and better approximations, until one is within `finest`. No positive entry becomes zero. */
export function rungsOf(target: Weights, tolerance: number, finest = tolerance): Rung[] {
  const positive = target.filter((part) => part > 0n);
  const whole = sum(target);
  // Below this total the smallest entry earns less than 1, which only a loose tolerance can excuse.
  const least = smaller(nearest(whole, positive.reduce(smaller)), BigInt(Math.ceil(1 / tolerance)));
  const found: Rung[] = [];
  for (const total of promisingTotals(positive, { least, tolerance, finest })) {
    const alpha = coprime(target.map((part) => (part === 0n ? 0n : nearest(part * total, whole) || 1n)));
    found.push({ alpha, error: errorBetween(alpha, target) });
    if (found.at(-1)!.error <= finest) break;
  }
  const rungs: Rung[] = [];
  for (const rung of found.sort((a, b) => ascending(sum(a.alpha), sum(b.alpha)) || a.error - b.error))
    if (rung.error < (rungs.at(-1)?.error ?? Infinity)) rungs.push(rung);
  return rungs;
}
