// A solver meets an equation to about nine digits, which for data of 1e8 is an error of 0.1. Polishing moves
// each number by a tiny fraction of itself, which keeps its sign and its cone, until the equations hold.
import { norm } from '../../cone/membership.ts';
import { inUnits, times, transposed, valueAt, type Affine } from '../affine.ts';
import { entriesOf, partOf, placedBlocks, type Point, type Problem } from '../problem.ts';
import { leastSquares } from './least-squares.ts';
import { dualResidual } from './residuals.ts';

const ROUNDS = 4;

/** The point with the least relative change at which each of these rows has fallen by its constant. */
function corrected(point: readonly number[], errors: readonly Affine[]): number[] {
  const sizes = point.map(Math.abs);
  const equations = errors.map((error) => {
    const relative = inUnits(error, sizes);
    return times(relative, 1 / (norm(relative.coefficients) || Infinity));
  });
  const change = leastSquares(equations, point.length, 1e-8, 100);
  return point.map((value, j) => value + sizes[j] * change[j]);
}

/** Meets the equalities, and the linear inequalities that x breaks. */
export function polishedPrimal(problem: Problem, point: Point): Point {
  const [entries, blocks] = [entriesOf(problem), placedBlocks(problem)];
  const rowsOf = (kind: string) =>
    blocks.flatMap((placed) => (placed.block.kind === kind ? partOf(entries, placed) : []));
  const held = new Set(rowsOf('L='));
  const inequalities = [...rowsOf('L+'), ...rowsOf('L-').map((row) => times(row, -1))];
  let { x } = point;
  for (let round = 0; round < ROUNDS; round++) {
    for (const row of inequalities) if (valueAt(row, x) < 0) held.add(row);
    x = corrected(
      x,
      [...held].map((row) => ({ ...row, constant: valueAt(row, x) })),
    );
  }
  return { ...point, x };
}

/** Meets σc = Aᵀy + s. */
export function polishedDual(problem: Problem, point: Point): Point {
  const columns = transposed(entriesOf(problem), point.x.length);
  let { duals } = point;
  for (let round = 0; round < ROUNDS; round++) {
    const residual = dualResidual(problem, { ...point, duals });
    duals = corrected(
      duals,
      columns.map((column, j) => ({ ...column, constant: -residual[j] })),
    );
  }
  return { ...point, duals };
}
