// Runs solvers in one set of units after another, until an answer holds up on the original problem.
import { InputError } from '../../cone/input-error.ts';
import { affine, bulkAt } from '../affine.ts';
import type { Reformulation } from '../lowering/extension.ts';
import type { Point, Problem } from '../problem.ts';
import type { SolveStatus } from '../report.ts';
import type { Outcome, PrimalDual, Solver, SolverName } from '../solvers/solver.ts';
import { standardised } from '../solvers/standard-form.ts';
import { unitsFromData, unitsFromPoint } from './balance.ts';
import { findRay, normalisedRay, rayError, type Verdict } from './certificate.ts';
import { polishedDual, polishedPrimal } from './polish.ts';
import { residualsOf, worstOf, type Residuals } from './residuals.ts';
import { fromUnits, plainUnits, rescaled, toUnits, type Units } from './units.ts';

/** The largest residual of an answer that is reported as true. */
const ACCEPTABLE = 1e-6;
/** An answer this good is not worth another run. */
const GOOD = 3e-8;
/** Residuals below this are not worth polishing. */
const CLEAN = 1e-9;
const ROUNDS = 4;

const PREFERENCE: Record<SolveStatus, number> = {
  optimal: 0,
  infeasible: 1,
  unbounded: 1,
  inaccurate: 2,
  stopped: 3,
};

interface Judgement {
  readonly status: SolveStatus;
  /** The worst residual, in the original units or in balanced ones. */
  readonly error: number;
  /** In original units. */
  readonly solution?: { readonly point: Point; readonly residuals: Residuals };
  readonly ray?: Point;
}

export interface Attempt<R extends Reformulation> extends Judgement {
  readonly solver: SolverName;
  readonly units: Units;
  readonly reformulation: R;
  readonly outcome: Outcome;
  /** A solver's answer as a point of the reformulation. */
  pointOf(answer: PrimalDual): Point;
}

/** Small numbers meet any absolute tolerance, so a point has to pass in balanced units as well. */
function judgePoint(problem: Problem, raw: Point, balanced: Units): Judgement {
  const inBalance = rescaled(problem, balanced);
  const measured = (point: Point) => {
    const residuals = residualsOf(problem, point);
    const error = Math.max(worstOf(residuals), worstOf(residualsOf(inBalance, toUnits(point, balanced))));
    return { error, solution: { point, residuals } };
  };
  let best = measured(raw);
  const { primal, dual } = best.solution.residuals;
  const candidates = primal > CLEAN ? [polishedPrimal(problem, raw)] : [];
  if (dual > CLEAN) candidates.push(polishedDual(problem, candidates[0] ?? raw));
  for (const next of candidates.map(measured)) if (next.error <= best.error) best = next;
  if (best.error === Infinity) return { status: 'stopped', error: Infinity };
  return { status: best.error <= ACCEPTABLE ? 'optimal' : 'inaccurate', ...best };
}

function judgeRay(problem: Problem, raw: Point | undefined, verdict: Verdict, balanced: Units): Judgement {
  const inBalance = rescaled(problem, balanced);
  const ray = raw && normalisedRay(inBalance, toUnits(raw, balanced), verdict);
  const error = ray ? rayError(inBalance, ray) : Infinity;
  if (!raw || !(error <= ACCEPTABLE)) return { status: 'inaccurate', error: Infinity };
  return { status: verdict, error, ray: normalisedRay(problem, raw, verdict) };
}

function* attempts<R extends Reformulation>(
  problem: Problem,
  reformulate: (problem: Problem) => R,
  solvers: readonly Solver[],
): Generator<Attempt<R>> {
  const fromData = unitsFromData(problem);
  for (const solver of solvers) {
    for (let units of [fromData, plainUnits(problem)]) {
      for (let round = 0; round < ROUNDS; round++) {
        const reformulation = reformulate(rescaled(problem, units));
        const { form, pointOf } = standardised(reformulation.problem);
        const refusal = solver.refusal?.(form);
        if (refusal && solvers.length === 1) throw new InputError(refusal);
        if (refusal) break;

        const outcome = solver.solve(form);
        const { claim } = outcome;
        const original = (answer?: PrimalDual) =>
          answer && fromUnits(reformulation.recover(pointOf(answer)), units);
        const balanced = round === 0 ? fromData : units;
        const point = original(outcome.point);
        const judgement: Judgement =
          claim === 'infeasible' || claim === 'unbounded'
            ? judgeRay(problem, point ?? original(findRay(solver, form, claim)), claim, balanced)
            : point
              ? judgePoint(problem, point, balanced)
              : { status: 'stopped', error: Infinity };
        yield { ...judgement, solver: solver.name, units, reformulation, outcome, pointOf };
        if (!judgement.solution) break;
        units = unitsFromPoint(problem, judgement.solution.point, units);
      }
    }
  }
}

/** An objective far below its unit has few digits right, whatever the residuals say. */
function isDwarfed(problem: Problem, { solution, units }: Attempt<Reformulation>): boolean {
  const size = solution ? bulkAt({ ...problem.objective, constant: 0 }, solution.point.x) : 0;
  return size > 0 && size < 1e-3 * units.objective;
}

export function bestAttempt<R extends Reformulation>(
  problem: Problem,
  reformulate: (problem: Problem) => R,
  solvers: readonly Solver[],
): Attempt<R> {
  let best: Attempt<R> | undefined;
  let refined = false;
  for (const next of attempts(problem, reformulate, solvers)) {
    // Another solver is only for when the first has failed.
    if (best && best.error <= ACCEPTABLE && next.solver !== best.solver) break;
    if (
      !best ||
      next.error <= GOOD ||
      (PREFERENCE[next.status] - PREFERENCE[best.status] || next.error - best.error) < 0
    )
      best = next;
    if (best.error > GOOD) continue;
    if (refined || !isDwarfed(problem, best)) break;
    refined = true;
  }
  if (best!.status !== 'unbounded') return best!;

  // A ray shows only that there is no optimum: it may be that there is no feasible point either.
  const feasibility = bestAttempt({ ...problem, objective: affine([]) }, reformulate, solvers);
  if (feasibility.status === 'infeasible') return feasibility;
  return feasibility.status === 'optimal' ? best! : { ...best!, status: 'inaccurate', ray: undefined };
}
