// The duals of x ≥ 0, z = 0 need not lie in the dual of the cone that was closed. If some xᵢ of it is positive, then
// sᵢ = 0, and so t = 0. So a dual exists only if setting z free gains nothing. The eighth root of 0 has none.
import { dualOf } from '../duality.ts';
import { partOf, sharesOf, type Placed, type Problem } from '../problem.ts';
import { unitsFromData } from './balance.ts';
import { curvedCones, flattenedAt, weightedIn, type Closed } from './faces.ts';
import { allFactors, holdOn } from './hidden-zeros.ts';
import { judgePoint, type Judge, type Judgement } from './judge.ts';
import type { Half, Solution } from './measure.ts';
import { curvedViolation } from './residuals.ts';
import { TOLERANCES } from './tolerances.ts';

export interface ClosedDuals {
  /** With duals of the cones themselves, if they all have one. */
  readonly solution: Solution;
  /** By the start of a closed cone. Null if we could not tell. */
  readonly dualExists: ReadonlyMap<number, boolean | null>;
  readonly holdingRows?: readonly number[];
}

const hasPositiveEntry = (cone: Placed, { values, scales }: Half): boolean =>
  weightedIn(cone).some((i) => values[cone.start + i] > TOLERANCES.small * scales[cone.start + i]);

const gains = ({ status, solution }: Judgement, over: Solution): boolean =>
  status === 'unbounded' ||
  (status === 'optimal' &&
    Math.abs(solution!.objective - over.objective) > TOLERANCES.sameOptimum * over.size);

/** The rows that hold an entry of these cones at zero. Their duals can be made as large as one likes. */
function holdingRows(problem: Problem, closed: Closed, lacking: ReadonlySet<number>, solve: Judge) {
  const held = allFactors(problem).filter(
    ({ cone, i }) => lacking.has(cone.start) && closed.get(cone.start)!.includes(i),
  );
  const reduced = flattenedAt(problem, closed.keys(), 'L=');
  const hold = holdOn(reduced, held, unitsFromData(reduced).entries, solve);
  return typeof hold === 'string' ? undefined : hold.rows;
}

/** `ours` is optimal for the problem with these cones closed. */
export function closedDuals(problem: Problem, closed: Closed, ours: Solution, solve: Judge): ClosedDuals {
  const cones = curvedCones(problem).filter(({ start }) => closed.has(start));
  const freed = new Set(
    cones.filter((cone) => hasPositiveEntry(cone, ours.primal)).map(({ start }) => start),
  );
  const relaxed = flattenedAt(problem, freed, 'F');
  const theirs = solve(relaxed);
  if (theirs.solution) {
    const { point, units } = theirs.solution;
    const joined = judgePoint(relaxed, { x: ours.point.x, duals: point.duals }, units);
    if (joined.status === 'optimal')
      return { solution: joined.solution!, dualExists: new Map(cones.map(({ start }) => [start, true])) };
  }

  const dualExists = new Map<number, boolean | null>();
  for (const cone of curvedCones(dualOf(problem)).filter(({ start }) => closed.has(start))) {
    const k = sharesOf(cone.block)!.length;
    const duals = partOf(ours.point.duals, cone);
    // No leave for s: the cone is steep there too.
    const scales = partOf(ours.dual.scales, cone).fill(0, 0, k);
    const isFreed = freed.has(cone.start);
    if (isFreed) duals.fill(0, 0, k);
    const isInside = curvedViolation(cone.block, duals, scales) <= TOLERANCES.optimal;
    dualExists.set(cone.start, isInside || (isFreed && gains(theirs, ours) ? false : null));
  }
  const lacking = new Set([...dualExists.keys()].filter((start) => !dualExists.get(start)));
  return { solution: ours, dualExists, holdingRows: holdingRows(problem, closed, lacking, solve) };
}
