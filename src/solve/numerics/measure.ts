// How good a point is, in the scale of that point itself.
import { bulkAt, valueAt } from '../affine.ts';
import { dualOf } from '../duality.ts';
import {
  entriesOf,
  hasObjective,
  placedBlocks,
  sharesOf,
  signOf,
  type Point,
  type Problem,
} from '../problem.ts';
import { largest, zeros } from '../vectors.ts';
import { shareOf, valuesAt, violationsOf, worstOf, type Residuals } from './residuals.ts';
import { scalesAt } from './scale.ts';
import { TOLERANCES } from './tolerances.ts';
import type { Units } from './units.ts';

/** The primal or the dual half of a point. Each list has a number for each entry of that half's problem. */
export interface Half {
  readonly values: readonly number[];
  readonly scales: readonly number[];
  /** The worst error, as a share of its scale. */
  readonly violation: number;
  /** What the errors are worth in the objective, at the prices that the other half gives. */
  readonly worth: number;
}

export interface Solution {
  readonly point: Point;
  readonly objective: number;
  readonly residuals: Residuals;
  /** The worst residual. */
  readonly error: number;
  /** What the error of the objective is measured against. */
  readonly size: number;
  /** Those of the run that gave the point. */
  readonly units: Units;
  readonly primal: Half;
  readonly dual: Half;
}

/** For each variable: its terms in the other half's equation, before they cancel. */
export function pullsOn(problem: Problem, prices: readonly number[]): number[] {
  return dualOf(problem).rows.map((row) => bulkAt(row, prices));
}

function halfOf(
  problem: Problem,
  values: readonly number[],
  scales: readonly number[],
  prices: readonly number[],
): Half {
  const violations = violationsOf(problem, values, scales);
  const worth = violations.reduce(
    (total, share, entry) =>
      total + (share && prices[entry] && share * scales[entry] * Math.abs(prices[entry])),
    0,
  );
  return { values, scales, violation: largest(violations), worth };
}

function complementarityOf(problem: Problem, values: readonly number[], duals: readonly number[]): number {
  const products = zeros(values.length);
  for (const { block, start } of placedBlocks(problem)) {
    const isCurved = sharesOf(block) !== undefined;
    for (let entry = start; entry < start + block.size; entry++)
      products[isCurved ? start : entry] += values[entry] * duals[entry];
  }
  return products.reduce((total, product) => total + Math.abs(product), 0);
}

/** No scale is larger than the units of the run that gave the point allow, unless the point itself is. */
export function measured(problem: Problem, point: Point, units: Units): Solution {
  const { x, duals } = point;
  const dualProblem = dualOf(problem);
  const values = valuesAt(problem, x);
  const value = valueAt(problem.objective, x);
  const bound = problem.objective.constant - signOf(problem) * valueAt(dualProblem.objective, duals);
  const gap = Math.abs(value - bound);
  const complementarity = complementarityOf(problem, values, duals);

  // An optimum of 0 has no digits of its own. If it comes of terms that cancel, they give it its size.
  const terms = entriesOf(problem).reduce(
    (most, row, entry) => Math.max(most, Math.abs(duals[entry] * row.constant)),
    bulkAt(problem.objective, x),
  );
  const uncertainty = gap + complementarity + TOLERANCES.exact * terms;
  const isZero = Math.abs(value) <= Math.min(2 * uncertainty, TOLERANCES.cancelled * terms);
  const size = isZero ? (terms * TOLERANCES.cancelled) / TOLERANCES.optimal : Math.abs(value);

  const felt = (ceiling: number, price: number) => (price === 0 ? ceiling : Math.min(ceiling, size / price));
  const ceilings = pullsOn(problem, duals).map((pull, j) => felt(units.entries[j], pull));
  const primal = halfOf(problem, values, scalesAt(problem, x, ceilings), duals);
  const dualCeilings = primal.scales.map((scale, entry) =>
    felt(units.objective / units.entries[entry], scale),
  );
  const dualScales = scalesAt(dualProblem, duals, dualCeilings);
  const dual = halfOf(dualProblem, valuesAt(dualProblem, duals), dualScales, values.concat(x));

  // An objective whose terms are all 0 could hide any small optimum, so its constraints must hold exactly.
  const strictness = size > 0 || !hasObjective(problem) ? 1 : TOLERANCES.optimal / TOLERANCES.exact;
  const residuals = {
    primal: Math.max(strictness * primal.violation, shareOf(primal.worth, size)),
    dual: Math.max(strictness * dual.violation, shareOf(dual.worth, size)),
    gap: shareOf(gap, size),
    complementarity: shareOf(complementarity, size),
  };
  return {
    point,
    objective: isZero ? 0 : value,
    residuals,
    error: worstOf(residuals),
    size,
    units,
    primal,
    dual,
  };
}
