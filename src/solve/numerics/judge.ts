// What a solver's answer is worth on the original problem, once it is polished. Its own word counts for nothing.
import { bulkAt, valueAt } from '../affine.ts';
import { dualOf, raysOf, type RayStatus } from '../duality.ts';
import { entriesOf, hasObjective, signOf, sizeOf, type Point, type Problem } from '../problem.ts';
import type { SolveStatus } from '../report.ts';
import { largest, multiplied, zeros } from '../vectors.ts';
import { measured, type Half, type Solution } from './measure.ts';
import { polished, withoutDust } from './polish.ts';
import { valuesAt, violationsOf } from './residuals.ts';
import { EFFORT, TOLERANCES } from './tolerances.ts';
import { dualUnitsOf, type Units } from './units.ts';
import { zerosOf } from './zeros.ts';

export interface Judgement {
  readonly status: SolveStatus;
  /** The worst residual of the solution, or the error of the ray. */
  readonly error: number;
  readonly solution?: Solution;
  /** With bᵀy = −1, or with σcᵀx = −1. */
  readonly ray?: Point;
}

/** Solves a side question, and judges the answer. */
export type Judge = (question: Problem) => Judgement;

export const INACCURATE: Judgement = { status: 'inaccurate', error: Infinity };
export const STOPPED: Judgement = { status: 'stopped', error: Infinity };

function withKnownZeros(problem: Problem, x: readonly number[]): number[] {
  const { isZero } = zerosOf(problem);
  return x.map((value, j) => (isZero[j] ? 0 : value));
}

/** Nine digits of 1e8 leave an error of 0.1, which users see. So large numbers are polished even if they pass. */
function isRough(problem: Problem, { values, scales }: Half, residual: number): boolean {
  const visible = scales.map((scale) => Math.min(scale, 1));
  return residual > EFFORT.good || largest(violationsOf(problem, values, visible)) > EFFORT.good;
}

/** The point as it came, polished, and polished without its dust. Each is made only if those before it fall short. */
function bestVersion(problem: Problem, raw: Point, units: Units): Solution {
  const dualProblem = dualOf(problem);
  const first = measured(problem, raw, units);
  let best = first;
  const consider = (x: readonly number[], duals: readonly number[]) => {
    const next = measured(problem, { x, duals }, units);
    if (next.error <= Math.max(best.error, EFFORT.good)) best = next;
  };
  const polishedX = (x: readonly number[]) => polished(problem, x, first.primal.scales);
  const polishedDuals = (duals: readonly number[]) => polished(dualProblem, duals, first.dual.scales);

  const x = isRough(problem, first.primal, first.residuals.primal) ? polishedX(raw.x) : raw.x;
  const duals = isRough(dualProblem, first.dual, first.residuals.dual) ? polishedDuals(raw.duals) : raw.duals;
  if (x !== raw.x || duals !== raw.duals) consider(x, duals);
  for (const dust of EFFORT.dust) {
    if (best.error <= EFFORT.good) break;
    const cleanX = polishedX(withoutDust(raw.x, units.entries, dust));
    const cleanDuals = polishedDuals(withoutDust(raw.duals, dualUnitsOf(units), dust));
    consider(cleanX, duals);
    consider(x, cleanDuals);
    consider(cleanX, cleanDuals);
  }
  return best;
}

export function judgePoint(problem: Problem, { x, duals }: Point, units: Units): Judgement {
  if (!x.every(Number.isFinite) || !duals.every(Number.isFinite)) return STOPPED;
  const raw = {
    x: withKnownZeros(problem, x),
    duals: hasObjective(problem) ? withKnownZeros(dualOf(problem), duals) : zeros(duals.length),
  };
  const solution = bestVersion(problem, raw, units);
  const { error } = solution;
  return { status: error <= TOLERANCES.optimal ? 'optimal' : 'inaccurate', error, solution };
}

/** The share of their own terms by which entries must move for a direction to stay in the cones. Dust gets no leave. */
export function rayError(rays: Problem, direction: readonly number[]): number {
  const bulks = entriesOf(rays).map((row) => bulkAt(row, direction));
  return largest(violationsOf(rays, valuesAt(rays, direction), bulks));
}

export function judgeRay(problem: Problem, raw: Point, status: RayStatus, units: Units): Judgement {
  const isDual = status === 'infeasible';
  const rays = raysOf(problem, status);
  const rough = withKnownZeros(rays, isDual ? raw.duals : raw.x);
  const rayUnits = isDual ? dualUnitsOf(units) : units.entries;
  const length = largest(rough.map((value, j) => value / rayUnits[j]));
  for (const dust of EFFORT.dust) {
    const start = withoutDust(rough, rayUnits, dust * length);
    const direction = polished(rays, start, start.map(Math.abs));
    const error = rayError(rays, direction);
    const gain = -signOf(rays) * valueAt(rays.objective, direction);
    const doubt = Math.max(error, Number.EPSILON) * bulkAt(rays.objective, direction);
    if (!(error <= TOLERANCES.ray && gain > TOLERANCES.rayMargin * doubt)) continue;
    const normalised = multiplied(direction, 1 / gain);
    const ray = isDual
      ? { x: zeros(sizeOf(problem.variables)), duals: normalised }
      : { x: normalised, duals: zeros(raw.duals.length) };
    return { status, error, ray };
  }
  return INACCURATE;
}
