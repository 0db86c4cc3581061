// Runs solvers in one set of units after another, until an answer holds up on the original problem.
import { attempt, InputError } from '../../cone/input-error.ts';
import { affine, bulkAt, homogeneous } from '../affine.ts';
import type { Reformulation } from '../lowering/extension.ts';
import type { Point, Problem } from '../problem.ts';
import type { SolveStatus } from '../report.ts';
import type { Outcome, PrimalDual, Solver, SolverName } from '../solvers/solver.ts';
import { standardised } from '../solvers/standard-form.ts';
import { unitsFromData, unitsFromPoint } from './balance.ts';
import { findRay } from './certificate.ts';
import { withoutEscapingCones, withoutPinnedCones } from './faces.ts';
import { ACCEPTABLE, GOOD, judgePoint, judgeRay, type Judgement } from './judgement.ts';
import { fromUnits, plainUnits, rescaled, type Units } from './units.ts';

/** An answer this good is worth another run only while each one halves its error. */
const FAIR = 2e-7;
const ROUNDS = 4;
/** How much smaller the unit of the objective may become from one round to the next. */
const SHRINKING = 1e6;

const PREFERENCE: Record<SolveStatus, number> = {
  optimal: 0,
  infeasible: 1,
  unbounded: 1,
  inaccurate: 2,
  stopped: 3,
};

export interface Attempt<R extends Reformulation> extends Judgement {
  readonly solver: SolverName;
  readonly units: Units;
  readonly reformulation: R;
  readonly outcome: Outcome;
  /** A solver's answer as a point of the reformulation. */
  pointOf(answer: PrimalDual): Point;
}

function* attempts<R extends Reformulation>(
  problem: Problem,
  reformulate: (problem: Problem) => R,
  solver: Solver,
): Generator<Attempt<R>> {
  const fromData = unitsFromData(problem);
  for (let units of [fromData, plainUnits(problem)]) {
    for (let round = 0; round < ROUNDS; round++) {
      const reformulation = reformulate(rescaled(problem, units));
      const { form, pointOf } = standardised(reformulation.problem);
      const refusal = solver.refusal?.(form);
      if (refusal) throw new InputError(refusal);

      const outcome = solver.solve(form);
      const { claim } = outcome;
      const original = (answer?: PrimalDual) =>
        answer && fromUnits(reformulation.recover(pointOf(answer)), units);
      const point = original(outcome.point);
      // Units that came from a poor point can make anything look like a ray.
      const judgement =
        claim === 'infeasible' || claim === 'unbounded'
          ? judgeRay(problem, point ?? original(findRay(solver, form, claim)), claim, fromData)
          : judgePoint(problem, point, round === 0 ? fromData : units);
      yield { ...judgement, solver: solver.name, units, reformulation, outcome, pointOf };
      if (!judgement.solution) break;
      units = unitsFromPoint(problem, judgement.solution.point, units, SHRINKING);
    }
  }
}

/** An objective far below its unit has few digits right, whatever the residuals say. */
function isDwarfed(problem: Problem, { solution, units }: Attempt<Reformulation>): boolean {
  const size = solution ? bulkAt(homogeneous(problem.objective), solution.point.x) : 0;
  return size > 0 && size < 1e-3 * units.objective;
}

const isBetter = (next: Judgement, best: Judgement): boolean =>
  next.error <= GOOD || (PREFERENCE[next.status] - PREFERENCE[best.status] || next.error - best.error) < 0;

/** Takes attempts until one is good, or until a fair one is no longer improved on by much. */
function bestOf<R extends Reformulation>(problem: Problem, candidates: Iterable<Attempt<R>>): Attempt<R> {
  let best: Attempt<R> | undefined;
  let refined = false;
  for (const next of candidates) {
    const hasLevelled = best && best.error <= FAIR && next.error > best.error / 2;
    if (!best || isBetter(next, best)) best = next;
    if (best.error > GOOD && !hasLevelled) continue;
    if (refined || !isDwarfed(problem, best)) break;
    refined = true;
  }
  return best!;
}

/** Another solver is only for when those before it have failed, or refused the problem. */
function mostAccurate<R extends Reformulation>(
  problem: Problem,
  reformulate: (problem: Problem) => R,
  solvers: readonly Solver[],
): Attempt<R> {
  let best: Attempt<R> | undefined;
  let refusal: InputError | undefined;
  for (const solver of solvers) {
    const next = attempt(() => bestOf(problem, attempts(problem, reformulate, solver)));
    if (next instanceof InputError) refusal = next;
    else if (!best || isBetter(next, best)) best = next;
    if (best && best.error <= ACCEPTABLE) break;
  }
  if (!best) throw refusal;
  return best;
}

/** The most accurate attempt, with further solves where they settle that the problem is unbounded. */
export function bestAttempt<R extends Reformulation>(
  problem: Problem,
  reformulate: (problem: Problem) => R,
  solvers: readonly Solver[],
): Attempt<R> {
  const solve = (other: Problem) => mostAccurate(other, reformulate, solvers);
  const best = solve(problem);
  if (best.status === 'optimal' || best.status === 'infeasible') return best;

  const balanced = rescaled(problem, unitsFromData(problem));
  const isUnbounded = (other: Problem) => bestAttempt(other, reformulate, solvers).status === 'unbounded';
  const optimum = (other: Problem) => {
    // The extra variables can take a problem past the size that a solver accepts.
    const found = attempt(() => solve(other));
    return found instanceof InputError || found.status !== 'optimal' ? undefined : found.solution?.point.x;
  };
  if (best.status !== 'unbounded') {
    const relaxed = withoutEscapingCones(balanced, optimum);
    return relaxed && isUnbounded(relaxed) ? { ...best, status: 'unbounded', solution: undefined } : best;
  }

  // A ray shows only that there is no dual solution: it may be that there is no feasible point either.
  const feasibility = solve({ ...problem, objective: affine([]) });
  if (feasibility.status === 'infeasible') return feasibility;
  const reduced = withoutPinnedCones(balanced, optimum);
  const holds = feasibility.status === 'optimal' && (!reduced || isUnbounded(reduced));
  return holds ? best : { ...best, status: 'inaccurate', ray: undefined };
}
