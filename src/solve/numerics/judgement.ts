// What a solver's answer is worth on the original problem.
import type { Point, Problem } from '../problem.ts';
import type { SolveStatus } from '../report.ts';
import { unitsFromPoint } from './balance.ts';
import { normalisedRay, rayError, type Verdict } from './certificate.ts';
import { polishedDual, polishedPrimal } from './polish.ts';
import { residualsOf, worstOf, type Residuals } from './residuals.ts';
import { rescaled, toUnits, type Units } from './units.ts';

/** The largest residual of an answer that is reported as true. */
export const ACCEPTABLE = 1e-6;
/** An answer this good is worth neither polishing nor another run. */
export const GOOD = 3e-8;

/** Beyond this a solution may be out of reach only because it does not fit a float, and no ray proves anything. */
const MAX_UNIT = 1e250;

export interface Judgement {
  readonly status: SolveStatus;
  /** The worst residual, in the original units or in balanced ones. */
  readonly error: number;
  /** In original units. */
  readonly solution?: { readonly point: Point; readonly residuals: Residuals };
  readonly ray?: Point;
}

const STOPPED: Judgement = { status: 'stopped', error: Infinity };

/** Small numbers meet any absolute tolerance, so a point has to pass in balanced units as well. */
export function judgePoint(problem: Problem, raw: Point | undefined, expected: Units): Judgement {
  if (!raw) return STOPPED;
  const balanced = unitsFromPoint(problem, raw, expected, 1);
  const inBalance = rescaled(problem, balanced);
  const measured = (point: Point) => {
    const residuals = residualsOf(problem, point);
    const error = Math.max(worstOf(residuals), worstOf(residualsOf(inBalance, toUnits(point, balanced))));
    return { error, solution: { point, residuals } };
  };
  let best = measured(raw);
  const { primal, dual, complementarity } = best.solution.residuals;
  const candidates = primal > GOOD ? [polishedPrimal(problem, raw)] : [];
  // Many tiny errors in the duals can add up in the complementarity.
  if (dual > GOOD || complementarity > GOOD) candidates.push(polishedDual(problem, candidates[0] ?? raw));
  for (const next of candidates.map(measured)) if (next.error <= best.error) best = next;
  if (best.error === Infinity) return STOPPED;
  return { status: best.error <= ACCEPTABLE ? 'optimal' : 'inaccurate', ...best };
}

export function judgeRay(
  problem: Problem,
  raw: Point | undefined,
  verdict: Verdict,
  balanced: Units,
): Judgement {
  const inBalance = rescaled(problem, balanced);
  const ray = raw && normalisedRay(inBalance, toUnits(raw, balanced), verdict);
  const isInRange = balanced.entries.every((unit) => unit < MAX_UNIT && unit > 1 / MAX_UNIT);
  const error = ray && isInRange ? rayError(inBalance, ray) : Infinity;
  if (!raw || !(error <= ACCEPTABLE)) return { status: 'inaccurate', error: Infinity };
  return { status: verdict, error, ray: normalisedRay(problem, raw, verdict) };
}
