// Where to look for good approximations. Each source proposes totals S, and rounding S·β does the rest.
import { ascending, ratio, shares, sum, type Weights } from '../weights.ts';
import { convergents, type Convergent } from './continued-fraction.ts';
import { latticeTotals } from './lattice.ts';

const SCAN_STEPS = 100_000;
const MAX_LATTICE_ENTRIES = 12;
/** A run of semiconvergents can have millions of steps. No more than these are proposed. */
const MAX_RUN = 16n;

export interface Range {
  readonly least: bigint;
  /** The error to reach, and the smaller one at which to stop looking. */
  readonly tolerance: number;
  readonly finest: number;
}

/** The first of 1 … `last` that passes a test which stays passed, or `last`. */
function firstStep(last: bigint, passes: (step: bigint) => boolean): bigint {
  let failing = 0n;
  while (last - failing > 1n) {
    const middle = (failing + last) / 2n;
    if (passes(middle)) last = middle;
    else failing = middle;
  }
  return last;
}

/** For two entries, the best approximations are convergents and semiconvergents. */
function* semiconvergents(part: bigint, whole: bigint, range: Range): Generator<bigint> {
  let before: Convergent = { n: 0n, d: 1n, miss: part };
  let last: Convergent = { n: 1n, d: 0n, miss: whole };
  for (const next of convergents(part, whole)) {
    const steps = before.miss / last.miss;
    const total = (step: bigint) => before.d + step * last.d;
    const error = (step: bigint) => ratio(before.miss - step * last.miss, whole * total(step));
    const better = firstStep(steps, (step) => error(step) < ratio(last.miss, whole * last.d));
    for (let step = better; step < steps; step += 1n + (steps - better) / MAX_RUN) yield total(step);
    yield total(firstStep(steps, (step) => error(step) <= range.tolerance));
    yield next.d;
    if (next.d >= range.least && error(steps) <= range.finest) return;
    before = last;
    last = next;
  }
}

/** Small totals are simply all tried. */
function* scan(target: Weights, least: bigint): Generator<bigint> {
  const beta = [...new Set(shares(target))];
  let best = Infinity;
  for (let total = Number(least), work = 0; total < 2 ** 32 && work < SCAN_STEPS; total++) {
    let miss = 0;
    for (let i = 0; i < beta.length && miss < best * total; i++, work++)
      miss = Math.max(miss, Math.abs(total * beta[i] - Math.round(total * beta[i])));
    if (miss / total < best * (beta.length > MAX_LATTICE_ENTRIES ? 0.7 : 1)) {
      best = miss / total;
      yield BigInt(total);
    }
    if (best === 0) return;
  }
}

/** The totals, in order, whose error is less than that of every smaller one. */
function* records(errors: ReadonlyMap<bigint, number>, least: bigint): Generator<bigint> {
  let best = Infinity;
  for (const [total, error] of [...errors].sort(([a], [b]) => ascending(a, b))) {
    if (total < least || error >= best) continue;
    best = error;
    yield total;
  }
}

/** Any large total is accurate, so these always reach the tolerance. */
function* doublings(k: number, range: Range): Generator<bigint> {
  yield range.least;
  for (let total = 2n; Number(total) * range.finest < 4 * k; total *= 2n) yield total;
}

/** Promising totals for positive weights, in ascending order. */
export function promisingTotals(target: Weights, range: Range): bigint[] {
  const whole = sum(target);
  const distinct = [...new Set(target)];
  const totals = [...doublings(target.length, range)];
  if (target.length === 2) totals.push(...semiconvergents(target[0], whole, range));
  else {
    totals.push(...scan(target, range.least));
    if (distinct.length <= MAX_LATTICE_ENTRIES)
      totals.push(...records(latticeTotals(distinct, whole, range.finest), range.least));
  }
  return [...new Set(totals)].filter((total) => total >= range.least).sort(ascending);
}
