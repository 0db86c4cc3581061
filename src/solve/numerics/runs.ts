// Runs a solver in one set of units after another, each taken from the answer before, until an answer holds up.
import { orRefusal, InputError } from '../../cone/input-error.ts';
import type { Reformulation } from '../lowering/extension.ts';
import type { Point, Problem } from '../problem.ts';
import type { SolveStatus } from '../report.ts';
import { findRay } from '../solvers/find-ray.ts';
import type { Outcome, PrimalDual, Solver, SolverName } from '../solvers/solver.ts';
import { standardised } from '../solvers/standard-form.ts';
import { largest } from '../vectors.ts';
import { unitsFromData, unitsFromPoint, unitsFromRay } from './balance.ts';
import { INACCURATE, judgePoint, judgeRay, STOPPED, type Judgement } from './judge.ts';
import { EFFORT, TOLERANCES } from './tolerances.ts';
import { fromUnits, plainUnits, rescaled, type Units } from './units.ts';

/** A way to solve: through towers or through power chains, on these solvers in order of preference. */
export interface Route<R extends Reformulation> {
  reformulate(problem: Problem): R;
  readonly solvers: readonly Solver[];
}

/** One call of a solver, and what its answer is worth. */
export interface Run<R extends Reformulation> extends Judgement {
  readonly solver: SolverName;
  readonly units: Units;
  readonly reformulation: R;
  readonly outcome: Outcome;
  /** A solver's answer as a point of the reformulation. */
  pointOf(answer: PrimalDual): Point;
  /** What the answer suggests for the next run, if there was an answer. */
  nextUnits(): Units | undefined;
}

const PREFERENCE: Record<SolveStatus, number> = {
  optimal: 0,
  infeasible: 0,
  unbounded: 0,
  inaccurate: 1,
  stopped: 2,
};

function runOnce<R extends Reformulation>(
  problem: Problem,
  { reformulate }: Route<R>,
  solver: Solver,
  units: Units,
  gap: number,
): Run<R> {
  const reformulation = reformulate(rescaled(problem, units));
  const { form, pointOf } = standardised(reformulation.problem);
  const refusal = solver.refusal?.(form);
  if (refusal) throw new InputError(refusal);

  const outcome = solver.solve(form, gap);
  const { claim } = outcome;
  const isRay = claim === 'infeasible' || claim === 'unbounded';
  const answer = outcome.point ?? (isRay ? findRay(solver, form, claim, gap) : undefined);
  const run = { solver: solver.name, units, reformulation, outcome, pointOf };
  if (!answer && isRay) return { ...run, ...INACCURATE, nextUnits: () => undefined };
  if (!answer)
    return { ...run, ...STOPPED, nextUnits: () => ({ ...units, objective: units.objective / EFFORT.nudge }) };

  const point = fromUnits(reformulation.recover(pointOf(answer)), units);
  if (isRay) {
    const nextUnits = () => unitsFromRay(problem, point, claim, units);
    return { ...run, ...judgeRay(problem, point, claim, units), nextUnits };
  }
  const judgement = judgePoint(problem, point, units);
  const { solution } = judgement;
  return { ...run, ...judgement, nextUnits: () => solution && unitsFromPoint(problem, solution, units) };
}

/** Of two good answers the later is the better, since its units are nearer to the solution. */
const isBetter = (next: Judgement, best: Judgement): boolean =>
  next.error <= EFFORT.fair ||
  (PREFERENCE[next.status] - PREFERENCE[best.status] || next.error - best.error) < 0;

const logarithmsOf = ({ entries, objective }: Units): number[] => [...entries, objective].map(Math.log);

/** The largest factor by which a unit changes. It is not finite once a unit has left the range of a float. */
function movement(from: Units, to: Units): number {
  const before = logarithmsOf(from);
  return Math.exp(largest(logarithmsOf(to).map((logarithm, i) => logarithm - before[i])));
}

/** Beside a large constant, an objective far below its unit passes, while the point has few digits right. */
function isDwarfed(problem: Problem, run: Run<Reformulation>): boolean {
  const { solution, units } = run;
  if (!solution || solution.objective === problem.objective.constant) return false;
  return problem.objective.constant !== 0 && run.nextUnits()!.objective < units.objective / EFFORT.settled;
}

/** Whether another run could add nothing. */
export const isFinal = (problem: Problem, run: Run<Reformulation>): boolean =>
  run.error <= EFFORT.fair && !isDwarfed(problem, run);

/** Goes on for as long as the units keep moving, and for a few runs more. */
function rescaledFrom<R extends Reformulation>(problem: Problem, route: Route<R>, first: Run<R>): Run<R> {
  const solver = route.solvers.find(({ name }) => name === first.solver)!;
  let run = first;
  let best = first;
  let idle = 0;
  for (let count = 1; count < EFFORT.runs && !isFinal(problem, run); count++) {
    const units = run.nextUnits();
    const moved = units ? movement(run.units, units) : NaN;
    if (!units || !Number.isFinite(moved)) break;
    if (moved < EFFORT.settled || best.status === 'optimal') idle++;
    if (idle > EFFORT.idleRuns) break;
    run = runOnce(problem, route, solver, units, idle > 1 ? EFFORT.finestGap : EFFORT.gap);
    if (isBetter(run, best)) best = run;
  }
  return best;
}

/** The first run from each start: the units of the data, then the problem's own, then both on the next solver. */
function* starts<R extends Reformulation>(problem: Problem, route: Route<R>): Generator<Run<R>> {
  const fromData = unitsFromData(problem);
  const refusals: InputError[] = [];
  for (const solver of route.solvers) {
    const run = orRefusal(() => runOnce(problem, route, solver, fromData, EFFORT.gap));
    if (run instanceof InputError) {
      refusals.push(run);
      continue;
    }
    yield run;
    yield runOnce(problem, route, solver, unitsFromData(problem, 0), EFFORT.gap);
    yield runOnce(problem, route, solver, plainUnits(problem), EFFORT.gap);
  }
  if (refusals.length === route.solvers.length) throw refusals.at(-1);
}

/** The first run is made at once, and the rest only if `best` is called. */
export function runsOn<R extends Reformulation>(
  problem: Problem,
  route: Route<R>,
): { first: Run<R>; best(): Run<R> } {
  const remaining = starts(problem, route);
  const first: Run<R> = remaining.next().value;
  const best = () => {
    let leader = rescaledFrom(problem, route, first);
    if (leader.error <= TOLERANCES.optimal) return leader;
    for (const start of remaining) {
      const run = rescaledFrom(problem, route, start);
      if (run.error <= TOLERANCES.optimal) return run;
      if (isBetter(run, leader)) leader = run;
    }
    return leader;
  };
  return { first, best };
}
