import { violation, type Side } from '../../cone/membership.ts';
import { bulkAt, transposedProduct, valueAt } from '../affine.ts';
import { baseOf, costOf, partOf, placedBlocks, sharesOf, signOf } from '../problem.ts';
import type { Block, Point, Problem } from '../problem.ts';
import { dot, largest } from '../vectors.ts';

/** Each is relative to the size of what it measures, or absolute where that is below 1. */
export interface Residuals {
  /** How far the worst block of variables or rows is outside its cone. */
  readonly primal: number;
  /** The same for the duals, or the error in σc = Aᵀy + s. */
  readonly dual: number;
  /** Between the primal and the dual objective. */
  readonly gap: number;
  /** The sum over all blocks of |valueᵀdual|. */
  readonly complementarity: number;
}

export function worstOf({ primal, dual, gap, complementarity }: Residuals): number {
  const worst = Math.max(primal, dual, gap, complementarity);
  return Number.isNaN(worst) ? Infinity : worst;
}

/** A curved cone, or its dual cone, as P(α) or P(α)* once its base is multiplied by a factor. */
export function asPowerCone(block: Block, side: Side): { kind: Side; baseFactor: number } {
  if (block.kind === 'QR') return { kind: 'primal', baseFactor: Math.SQRT1_2 };
  return { kind: (block.kind === 'POW*') === (side === 'primal') ? 'dual' : 'primal', baseFactor: 1 };
}

/** How far the values are outside the block's cone, or its dual cone. */
export function outside(block: Block, side: Side, values: readonly number[]): number {
  const beta = sharesOf(block);
  if (!beta) {
    if (block.kind === 'L+') return largest(values.map((value) => Math.min(value, 0)));
    if (block.kind === 'L-') return largest(values.map((value) => Math.max(value, 0)));
    return (block.kind === 'F') === (side === 'primal') ? 0 : largest(values);
  }
  const { kind, baseFactor } = asPowerCone(block, side);
  const point = values.map((value, i) => (i < beta.length ? value : baseFactor * value));
  return violation(kind, beta, point, baseOf(block));
}

/** The value of every entry. One that is within rounding of zero is zero, since no x could do better. */
export const valuesAt = (problem: Problem, x: readonly number[]): number[] =>
  x.concat(
    problem.rows.map((row) => {
      const value = valueAt(row, x);
      return Math.abs(value) <= 2 * Number.EPSILON * bulkAt(row, x) ? 0 : value;
    }),
  );

/** σc − Aᵀy − s */
export function dualResidual(problem: Problem, { x, duals }: Point): number[] {
  const fromRows = transposedProduct(problem.rows, duals.slice(x.length), x.length);
  return costOf(problem).map((cost, j) => cost - fromRows[j] - duals[j]);
}

/** bᵀy */
export const constantsTimesDuals = (problem: Problem, { x, duals }: Point): number =>
  problem.rows.reduce((total, row, i) => total + row.constant * duals[x.length + i], 0);

export function residualsOf(problem: Problem, point: Point): Residuals {
  const values = valuesAt(problem, point.x);
  const relative = (block: Block, side: Side, part: readonly number[]) =>
    outside(block, side, part) / (sharesOf(block) ? Math.max(1, largest(part)) : 1);
  let primal = 0;
  let complementarity = 0;
  let dual = largest(dualResidual(problem, point)) / Math.max(1, largest(point.duals));
  for (const placed of placedBlocks(problem)) {
    const part = partOf(values, placed);
    const duals = partOf(point.duals, placed);
    primal = Math.max(primal, relative(placed.block, 'primal', part));
    dual = Math.max(dual, relative(placed.block, 'dual', duals));
    complementarity += Math.abs(dot(part, duals));
  }
  const objective = valueAt(problem.objective, point.x);
  const bound = problem.objective.constant - signOf(problem) * constantsTimesDuals(problem, point);
  const size = Math.max(1, Math.abs(objective));
  return { primal, dual, gap: Math.abs(objective - bound) / size, complementarity: complementarity / size };
}
