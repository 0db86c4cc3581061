import {
  checkTolerance,
  DEFAULT_TOLERANCE,
  rungsOf,
  targetOf,
  type Rung,
} from '../cone/approximation/rungs.ts';
import { exactWeights } from './expression/proportion.ts';
import { meaningOf } from './meaning.ts';

export type { Rung };

const MAX_RUNGS = 32;
/** The smallest rungs are the ones that people pick, and are never thinned out. */
const ALWAYS_KEPT = 15;

/** Drops the rungs that lie closest to their neighbours in error, but not the default choice. */
function thinned(all: readonly Rung[], tolerance: number): Rung[] {
  const rungs = [...all];
  const chosen = rungs.find((rung) => rung.error <= tolerance);
  const gap = (i: number) => (rungs[i] === chosen ? Infinity : rungs[i - 1].error / rungs[i + 1].error);
  while (rungs.length > MAX_RUNGS) {
    const inner = [...rungs.keys()].slice(ALWAYS_KEPT, -1);
    const closest = inner.reduce((best, i) => (gap(i) < gap(best) ? i : best));
    rungs.splice(closest, 1);
  }
  return rungs;
}

/** The best approximations of a typed α in order of size, to just past the tolerance. None if exact. */
export function ladderOf(text: string, tolerance = DEFAULT_TOLERANCE): Rung[] {
  checkTolerance(tolerance);
  const values = meaningOf(text).entries.map((entry) => entry.value);
  if (exactWeights(values)) return [];
  const target = targetOf(values.map((value) => value.number));
  return thinned(rungsOf(target, tolerance, tolerance / 4), tolerance);
}
