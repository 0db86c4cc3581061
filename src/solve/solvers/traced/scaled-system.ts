import { transposedProduct, valueAt, type Affine } from '../../affine.ts';
import { plus, zeros } from '../../vectors.ts';
import type { PrimalDual, StandardForm } from '../solver.ts';
import { factor, zeroMatrix } from './elimination.ts';

// Keeps the matrix regular when equalities repeat or a variable is idle. Refinement takes its effect out again.
const REGULARISATION = 1e-13;
const REFINEMENTS = 2;

/** The rows of one cone, without their constants, after a linear map of that cone. */
export function mappedRows(rows: readonly Affine[], map: (u: readonly number[]) => number[]): Affine[] {
  const columns = new Map<number, number[]>();
  rows.forEach(({ variables, coefficients }, r) =>
    variables.forEach((j, i) => {
      if (!columns.has(j)) columns.set(j, zeros(rows.length));
      columns.get(j)![r] = coefficients[i];
    }),
  );
  const variables = [...columns.keys()];
  const images = [...columns.values()].map(map);
  return rows.map((_, r) => ({ variables, coefficients: images.map((image) => image[r]), constant: 0 }));
}

/** Solves  Ĝᵀy = p,  Ĝx + y = q  for x and y. In the row of an equality, the second equation has no y. */
export function scaledSystem(
  { cost, cones }: StandardForm,
  scaledRows: readonly Affine[],
): (p: readonly number[], q: readonly number[]) => PrimalDual {
  const n = cost.length;
  const matrix = zeroMatrix(n + scaledRows.length);
  for (let j = 0; j < n; j++) matrix[j][j] = -REGULARISATION;
  scaledRows.forEach(({ variables, coefficients }, r) => {
    matrix[n + r][n + r] = r < cones.zero ? REGULARISATION : 1;
    variables.forEach((j, i) => (matrix[n + r][j] = matrix[j][n + r] = coefficients[i]));
  });
  const solve = factor(matrix);
  const apply = (u: readonly number[]) =>
    transposedProduct(scaledRows, u.slice(n), n).concat(
      scaledRows.map((row, r) => valueAt(row, u) + (r < cones.zero ? 0 : u[n + r])),
    );

  return (p, q) => {
    const right = p.concat(q);
    let u = solve(right);
    for (let round = 0; round < REFINEMENTS; round++) u = plus(u, solve(plus(right, apply(u), -1)));
    return { x: u.slice(0, n), y: u.slice(n) };
  };
}
