// Gaussian elimination with partial pivoting. The matrix is stored in full, but zeros cost almost nothing.
import { valueAt, type Affine } from '../../affine.ts';
import { range } from '../../vectors.ts';

/** The multiples of one pivot row that were taken from other rows, and what was left of the pivot row. */
interface Step {
  readonly row: number;
  readonly column: number;
  readonly pivot: number;
  readonly targets: readonly number[];
  readonly multiples: readonly number[];
  readonly rest: Affine;
}

/** Factors a square matrix, which it overwrites, and returns a function that solves systems with it. */
export function factor(matrix: readonly Float64Array[]): (right: readonly number[]) => number[] {
  // Rows with few entries go first, which keeps most zeros zero. The matrix is symmetric.
  const counts = matrix.map((row) => row.reduce((count, value) => (value === 0 ? count : count + 1), 0));
  const columns = range(0, matrix.length).sort((a, b) => counts[a] - counts[b]);
  const waiting = [...columns];

  const steps = columns.map((column, done): Step => {
    const holders = waiting.filter((i) => matrix[i][column] !== 0);
    const size = (i: number) => Math.abs(matrix[i][column]);
    const row = holders.reduce((best, i) => (size(i) > size(best) ? i : best), waiting[0]);
    waiting.splice(waiting.indexOf(row), 1);

    const pivot = matrix[row][column];
    const variables = columns.filter((j, position) => position > done && matrix[row][j] !== 0);
    const coefficients = variables.map((j) => matrix[row][j]);
    const targets = holders.filter((i) => i !== row);
    const multiples = targets.map((i) => {
      const [target, multiple] = [matrix[i], matrix[i][column] / pivot];
      for (let k = 0; k < variables.length; k++) target[variables[k]] -= multiple * coefficients[k];
      return multiple;
    });
    return { row, column, pivot, targets, multiples, rest: { variables, coefficients, constant: 0 } };
  });

  return (right) => {
    const [b, x] = [Float64Array.from(right), new Float64Array(right.length)];
    for (const { row, targets, multiples } of steps) {
      for (let k = 0; k < targets.length; k++) b[targets[k]] -= multiples[k] * b[row];
    }
    for (const { row, column, pivot, rest } of steps.toReversed())
      x[column] = (b[row] - valueAt(rest, x)) / pivot;
    return Array.from(x);
  };
}
