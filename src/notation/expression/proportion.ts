import Fraction from 'fraction.js';
import { asRational, TOO_LARGE } from '../../cone/approximation/real.ts';
import {
  checkTolerance,
  DEFAULT_TOLERANCE,
  rungsOf,
  targetOf,
  type Rung,
} from '../../cone/approximation/rungs.ts';
import { InputError } from '../../cone/input-error.ts';
import { MAX_DIGITS } from '../../cone/limits.ts';
import { lcm, sum, toIntegers, type Weights } from '../../cone/weights.ts';
import type { Value } from './value.ts';

/** Floats that are no simple fractions can still be in a simple proportion, as equal ones are. */
const MAX_FLOAT_TOTAL = 10n ** 6n;
/** Beyond this common denominator, the fractions found in printed floats are not worth their cones. */
const MAX_FLOAT_DENOMINATOR = 10n ** 12n;

/** Stops at the limit, since the common denominator of 1,000 entries can have 40,000 digits. */
function hasDenominatorBelow(numbers: readonly Fraction[], limit: bigint): boolean {
  let common = 1n;
  return numbers.every(({ d }) => (common = lcm(common, d)) < limit);
}

/** The coprime integers in this proportion, if there are any within the limit on digits. */
function integersFor(values: readonly Value[]): Weights | undefined {
  const unit = values.find(({ number }) => number.n > 0n)!;
  const ratios: Fraction[] = [];
  for (const { number, kind } of values) {
    const n = number.n * unit.number.d;
    const d = number.d * unit.number.n;
    const ratio = kind === 'irrational' || unit.kind === 'irrational' ? asRational(n, d) : new Fraction(n, d);
    if (!ratio) return undefined;
    ratios.push(ratio);
  }
  if (!hasDenominatorBelow(ratios, TOO_LARGE)) return undefined;
  const weights = toIntegers(ratios);
  return weights.every((weight) => weight < TOO_LARGE) ? weights : undefined;
}

/** The weights of values that need no approximation, or undefined for values that do. */
export function exactWeights(values: readonly Value[]): Weights | undefined {
  const weights = integersFor(values);
  if (!weights && values.every(({ kind }) => kind === 'exact'))
    throw new InputError(
      `Scaled to integers, α would have an entry of more than ${MAX_DIGITS} digits. Round the entries, or bring them closer in size.`,
    );
  if (!weights || sum(weights) <= MAX_FLOAT_TOTAL) return weights;
  if (values.some(({ kind }) => kind === 'float')) return undefined;
  const recognised = values.filter(({ kind }) => kind === 'recognised').map(({ number }) => number);
  return hasDenominatorBelow(recognised, MAX_FLOAT_DENOMINATOR) ? weights : undefined;
}

export interface Proportion extends Rung {
  readonly approximate: boolean;
}

/** Coprime integers in the proportion of some nonnegative values, or the smallest within the tolerance of it. */
export function proportionOf(values: readonly Value[], tolerance = DEFAULT_TOLERANCE): Proportion {
  checkTolerance(tolerance);
  const exact = exactWeights(values);
  if (exact) return { alpha: exact, error: 0, approximate: false };
  const rungs = rungsOf(targetOf(values.map((value) => value.number)), tolerance);
  return { ...rungs.find((rung) => rung.error <= tolerance)!, approximate: true };
}
