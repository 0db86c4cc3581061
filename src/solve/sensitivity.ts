// At a solution, the optimum changes to first order as the Lagrangian does with x and the duals held still.
import { norm, sidesOf } from '../cone/membership.ts';
import { shares } from '../cone/weights.ts';
import { valueAt } from './affine.ts';
import { powerCones, signOf, type PowerBlock, type Problem } from './problem.ts';
import type { ConeSolution, Report } from './report.ts';
import { dot, plus } from './vectors.ts';

/** What a change of α adds to the left-hand side of a cone, times that cone's multiplier ‖t‖. */
function gainFromWeights(before: PowerBlock, after: PowerBlock, { x, t }: ConeSolution): number {
  const beta = shares(before.alpha);
  const isDual = before.kind === 'POW*';
  const logarithms = x.map((value, i) => Math.log(isDual ? value / beta[i] : value));
  const growth = dot(
    plus(shares(after.alpha), beta, -1),
    logarithms.map((value) => (Number.isFinite(value) ? value : 0)),
  );
  return norm(t) * sidesOf(isDual ? 'dual' : 'primal', beta, x, 'norm').left * growth;
}

/** The change of the optimum that the duals of `before` predict, for a problem of the same shape with other numbers. */
export function predictedChange(before: Problem, after: Problem, report: Report): number | undefined {
  if (report.objective === null) return undefined;
  const { x, rowDuals, cones } = report;
  const rowChanges = after.rows.map((row, i) => valueAt(row, x) - valueAt(before.rows[i], x));
  const slack = powerCones(after).reduce(
    (total, { block }, i) => total + gainFromWeights(cones[i].block, block, cones[i].solution!),
    dot(rowDuals, rowChanges),
  );
  return valueAt(after.objective, x) - valueAt(before.objective, x) - signOf(before) * slack;
}
