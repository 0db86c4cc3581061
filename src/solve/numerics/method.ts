// The whole method. Close the cones that are held at zero, solve what is left in the scale of its own solution, and
// report only what holds on the original problem. Most problems need one run of a solver, and no side question.
import { orRefusal, InputError } from '../../cone/input-error.ts';
import { constant } from '../affine.ts';
import { dualOf } from '../duality.ts';
import type { Reformulation } from '../lowering/extension.ts';
import { disguisedCones, rotated, type Pairs } from '../lowering/rotation.ts';
import { hasObjective, type Problem } from '../problem.ts';
import { unitsFromData } from './balance.ts';
import { closedDuals, type ClosedDuals } from './closed-duals.ts';
import { flattenedAt, linearPart, type Closed } from './faces.ts';
import { allFactors, holdOn, isSteep, smallFactors } from './hidden-zeros.ts';
import { INACCURATE, type Judge } from './judge.ts';
import type { Solution } from './measure.ts';
import { isFinal, runsOn, type Route, type Run } from './runs.ts';
import { dualUnitsOf } from './units.ts';
import { zerosOf } from './zeros.ts';

export interface Result<R extends Reformulation> extends Run<R>, Partial<Omit<ClosedDuals, 'solution'>> {
  readonly closed?: Closed;
}

/** A side question has more rows than its problem, which can take it past the size that a solver accepts. */
const askingBy =
  (route: Route<Reformulation>): Judge =>
  (question) => {
    const run = orRefusal(() => runsOn(question, route).best());
    return run instanceof InputError ? INACCURATE : run;
  };

/** In “maximise z with (1, y, z) ∈ P(α)” z grows only as a root of y, so there is a ray only once the cone is gone. */
function hasRayOnceEscaped(problem: Problem, ask: Judge): boolean {
  const dual = dualOf(problem);
  let escaping = zerosOf(dual).closed;
  if (escaping.size === 0) {
    const linear = linearPart(dual);
    const hold = holdOn(linear, allFactors(dual), unitsFromData(linear).entries, ask);
    if (typeof hold === 'string') return false;
    if (hold.closed.size === 0) return hasRayOnceEscaped(rotated(problem, hold.pairs).problem, ask);
    escaping = hold.closed;
  }
  const relaxed = flattenedAt(problem, escaping.keys(), 'F');
  return hasRayOnceEscaped(relaxed, ask) || ask(relaxed).status === 'unbounded';
}

const doubted = <R extends Reformulation>(run: Run<R>): Run<R> => ({
  ...run,
  status: 'inaccurate',
  ray: undefined,
});

/** A ray shows only that there is no dual solution. There may be no feasible point either. */
function unboundedIfFeasible<R extends Reformulation>(
  problem: Problem,
  run: Run<R>,
  route: Route<R>,
): Result<R> {
  const feasibility = solved({ ...problem, objective: constant(0) }, route);
  if (feasibility.status === 'infeasible') return feasibility;
  return feasibility.status === 'optimal'
    ? { ...run, status: 'unbounded', solution: undefined }
    : doubted(run);
}

function solvedClosed<R extends Reformulation>(problem: Problem, closed: Closed, route: Route<R>): Result<R> {
  const result = solved(flattenedAt(problem, closed.keys(), 'L='), route);
  return { ...result, closed: new Map([...closed, ...(result.closed ?? [])]) };
}

function solvedRotated<R extends Reformulation>(
  problem: Problem,
  pairs: Pairs,
  solve: (problem: Problem) => Result<R>,
): Result<R> {
  if (pairs.size === 0) return solve(problem);
  const rotation = rotated(problem, pairs);
  const result = solve(rotation.problem);
  const { solution, ray, holdingRows } = result;
  return {
    ...result,
    solution: solution && { ...solution, point: rotation.recover(solution.point) },
    ray: ray && rotation.recover(ray),
    holdingRows: holdingRows?.filter((row) => row < problem.rows.length),
  };
}

function solved<R extends Reformulation>(problem: Problem, route: Route<R>): Result<R> {
  const { closed } = zerosOf(problem);
  if (closed.size > 0) return solvedClosed(problem, closed, route);

  const ask = askingBy(route);
  const { first, best } = runsOn(problem, route);
  if (first.status === 'infeasible') return first;
  const { entries } = first.units;
  const standsFirm = ({ point }: Solution) =>
    holdOn(problem, smallFactors(problem, point.x, entries), entries, ask) === 'free';
  const mayEscape = ({ dual }: Solution) => isSteep(dualOf(problem), dual, dualUnitsOf(first.units));
  if (isFinal(problem, first) && first.solution && !mayEscape(first.solution) && standsFirm(first.solution))
    return first;

  // No rescaling helps where a cone is closed or escapes, so settle those first.
  const hold = holdOn(problem, allFactors(problem), entries, ask);
  if (typeof hold !== 'string') {
    if (hold.closed.size > 0) return solvedClosed(problem, hold.closed, route);
    return solvedRotated(problem, hold.pairs, (other) => solved(other, route));
  }
  const hasNoDual =
    first.status === 'unbounded' || (hasObjective(problem) && hasRayOnceEscaped(problem, ask));
  const run = hasNoDual ? first : best();
  if (hasNoDual || run.status === 'unbounded')
    return hold === 'free' ? unboundedIfFeasible(problem, run, route) : doubted(run);
  return run.status !== 'optimal' || hold === 'free' || standsFirm(run.solution!) ? run : doubted(run);
}

function solvedWithDuals<R extends Reformulation>(problem: Problem, route: Route<R>): Result<R> {
  const result = solved(problem, route);
  const { status, solution, closed } = result;
  if (status !== 'optimal' || !closed) return result;
  return { ...result, ...closedDuals(problem, closed, solution!, askingBy(route)) };
}

export const resultOf = <R extends Reformulation>(problem: Problem, route: Route<R>): Result<R> =>
  solvedRotated(problem, disguisedCones(problem), (other) => solvedWithDuals(other, route));
