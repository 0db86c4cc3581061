// A solver meets an equation to about nine digits, which for data of 1e8 is an error of 0.1, and it leaves a cone
// that hardly counts in the objective with few digits right. Polishing takes a few Newton steps on the equations
// and on the broken inequalities, each by the least relative change, so that small numbers stay small.
import { norm, sidesOf, type Side } from '../../cone/membership.ts';
import { combination, inUnits, times, transposed, valueAt, variable, type Affine } from '../affine.ts';
import { baseOf, costOf, entriesOf, partOf, placedBlocks, sharesOf } from '../problem.ts';
import type { Block, Point, Problem } from '../problem.ts';
import { multiplied, range } from '../vectors.ts';
import { LeastSquares } from './least-squares.ts';
import { asPowerCone } from './residuals.ts';

const ROUNDS = 6;

/** An inequality, as the row that stands for it near a point. Undefined where it has no slope. */
type Inequality = (at: readonly number[]) => Affine | undefined;

/** The point with the least relative change at which all these rows are zero. */
function corrected(point: readonly number[], rows: readonly Affine[]): number[] {
  const equations = new LeastSquares(point.length);
  for (const row of rows) {
    const length = norm(inUnits(row, point).coefficients) || Infinity;
    equations.add(row.variables, multiplied(row.coefficients, 1 / length), valueAt(row, point) / length);
  }
  const squares = point.map((value) => value ** 2);
  const change = equations.solve(squares, 1e-8, 100);
  return point.map((value, j) => value + change[j]);
}

/** Both sides of a curved cone are homogeneous, so the row of their slopes has the value left − right. */
function tangent(block: Block, side: Side, beta: readonly number[], rows: readonly Affine[]): Inequality {
  const { kind, baseFactor } = asPowerCone(block, side);
  return (at) => {
    const values = rows.map((row) => valueAt(row, at));
    const { left, right } = sidesOf(kind, beta, values, baseOf(block));
    if (!(left > 0 && right > 0)) return undefined;
    const slope = (value: number, i: number) =>
      i < beta.length ? beta[i] && (beta[i] * left) / value : (-baseFactor * value) / right;
    return combination(
      rows,
      values.map((value, i) => [i, slope(value, i)]),
    );
  };
}

/** Meets the equations, and holds each inequality with equality once it has been broken. */
function polished(
  problem: Problem,
  side: Side,
  entries: readonly Affine[],
  equations: readonly Affine[],
  start: readonly number[],
): readonly number[] {
  const inequalities = placedBlocks(problem).flatMap((placed): Inequality[] => {
    const { block } = placed;
    const beta = sharesOf(placed.block);
    const rows = partOf(entries, placed);
    if (beta) return [tangent(block, side, beta, rows)];
    if (block.kind === 'L-') return rows.map((row) => () => times(row, -1));
    return block.kind === 'L+' ? rows.map((row) => () => row) : [];
  });
  const held = new Set<Inequality>();
  let point = start;
  for (let round = 0; round < ROUNDS; round++) {
    const tight = inequalities.flatMap((inequality) => {
      const row = inequality(point);
      if (row && valueAt(row, point) < 0) held.add(inequality);
      return row && held.has(inequality) ? row : [];
    });
    point = corrected(point, equations.concat(tight));
  }
  return point;
}

export function polishedPrimal(problem: Problem, point: Point): Point {
  const entries = entriesOf(problem);
  const equalities = placedBlocks(problem).flatMap((placed) =>
    placed.block.kind === 'L=' ? partOf(entries, placed) : [],
  );
  return { ...point, x: polished(problem, 'primal', entries, equalities, point.x) };
}

/** The equations of the duals are Aᵀy + s − σc = 0. */
export function polishedDual(problem: Problem, point: Point): Point {
  const cost = costOf(problem);
  const equations = transposed(entriesOf(problem), cost.length).map((column, j) => ({
    ...column,
    constant: -cost[j],
  }));
  const duals = range(0, point.duals.length).map(variable);
  return { ...point, duals: polished(problem, 'dual', duals, equations, point.duals) };
}
