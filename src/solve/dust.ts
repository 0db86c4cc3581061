// An interior-point solver ends near 0, never at it. For people, 4e-12 beside 3 is 0, but 1e-30 need not be.
import { bulkAt, homogeneous, transposedProduct, valueAt, type Affine } from './affine.ts';
import { signOf, type Problem } from './problem.ts';
import type { Vectors } from './report.ts';
import { dot, largest } from './vectors.ts';

const DUST = 1e-7;
/** A worth within so many duality gaps of 0 cannot be told from it. */
const GAPS = 10;

/**
 * The same solution with its dust set to 0. A number is dust if it is tiny beside the largest of its kind, and its
 * worth is too: a value times its price, which is in the units of the objective whatever its own are.
 */
export function withoutDust(problem: Problem, { x, rowDuals, variableDuals }: Vectors): Vectors {
  if (x.length === 0) return { x, rowDuals, variableDuals };
  const rows = [problem.objective, ...problem.rows];
  const sizes = [1, ...rowDuals].map(Math.abs);
  const positive = rows.map((row) => ({ ...row, coefficients: row.coefficients.map(Math.abs) }));
  const pulls = transposedProduct(positive, sizes, x.length);
  const bulks = problem.rows.map((row) => bulkAt(row, x));
  const worth = Math.max(
    Math.abs(problem.objective.constant),
    largest(x.map((value, j) => value * pulls[j])),
    largest(rowDuals.map((dual, i) => dual * bulks[i])),
  );
  const constants = problem.rows.map((row) => row.constant);
  const gap = signOf(problem) * valueAt(homogeneous(problem.objective), x) + dot(constants, rowDuals);
  const slack =
    dot(
      rowDuals,
      problem.rows.map((row) => valueAt(row, x)),
    ) + dot(variableDuals, x);
  const noise = Math.max(DUST * worth, GAPS * (Math.abs(gap) + Math.abs(slack)));
  const swept = (values: readonly number[], scale: number, weights: readonly number[]) =>
    values.map((value, i) =>
      Math.abs(value) <= DUST * scale && Math.abs(value * weights[i]) <= noise ? 0 : value,
    );
  const dualScale = Math.max(largest(rowDuals), largest(variableDuals));
  return {
    x: swept(x, Math.max(largest(x), largest(constants)), pulls),
    rowDuals: swept(rowDuals, dualScale, bulks),
    variableDuals: swept(variableDuals, dualScale, x),
  };
}

/** 0 where the row's terms cancel, but for dust. */
export function valueWithoutDust(row: Affine, x: readonly number[]): number {
  const value = valueAt(row, x);
  return Math.abs(value) <= DUST * bulkAt(row, x) ? 0 : value;
}
