// Gaussian elimination with partial pivoting. The matrix is stored in full, but zeros cost almost nothing.
import { valueAt, type Affine } from '../../affine.ts';
import { range, zeros } from '../../vectors.ts';

/** The multiples of one pivot row that were taken from other rows, and what was left of the pivot row. */
interface Step {
  readonly row: number;
  readonly column: number;
  readonly pivot: number;
  readonly targets: readonly number[];
  readonly multiples: readonly number[];
  readonly rest: Affine;
}

/** A square matrix of zeros, by rows. */
export function zeroMatrix(size: number): Float64Array[] {
  const entries = new Float64Array(size * size);
  return range(0, size).map((row) => entries.subarray(row * size, (row + 1) * size));
}

function nonzerosOf(row: Float64Array): number[] {
  const columns: number[] = [];
  for (let j = 0; j < row.length; j++) if (row[j] !== 0) columns.push(j);
  return columns;
}

/** Clears one column from the rows that are waiting, and takes the pivot row out of them. */
function eliminate(matrix: readonly Float64Array[], column: number, waiting: number[]): Step {
  const holders: number[] = [];
  for (const i of waiting) if (matrix[i][column] !== 0) holders.push(i);
  const size = (i: number) => Math.abs(matrix[i][column]);
  const row = holders.reduce((best, i) => (size(i) > size(best) ? i : best), waiting[0]);
  waiting.splice(waiting.indexOf(row), 1);

  const pivot = matrix[row][column];
  const variables = nonzerosOf(matrix[row]).filter((j) => j !== column);
  const coefficients = variables.map((j) => matrix[row][j]);
  const targets = holders.filter((i) => i !== row);
  const multiples = targets.map((i) => {
    const target = matrix[i];
    const multiple = target[column] / pivot;
    for (let k = 0; k < variables.length; k++) target[variables[k]] -= multiple * coefficients[k];
    target[column] = 0;
    return multiple;
  });
  return { row, column, pivot, targets, multiples, rest: { variables, coefficients, constant: 0 } };
}

/** Factors a symmetric matrix, which it overwrites, and returns a function that solves systems with it. */
export function factor(matrix: readonly Float64Array[]): (right: readonly number[]) => number[] {
  // Columns with few entries go first, which keeps most zeros zero.
  const counts = matrix.map((row) => nonzerosOf(row).length);
  const columns = range(0, matrix.length).sort((a, b) => counts[a] - counts[b]);
  const waiting = [...columns];
  const steps = columns.map((column) => eliminate(matrix, column, waiting));
  const backwards = steps.toReversed();

  return (right) => {
    const b = [...right];
    const x = zeros(right.length);
    for (const { row, targets, multiples } of steps) {
      for (let k = 0; k < targets.length; k++) b[targets[k]] -= multiples[k] * b[row];
    }
    for (const { row, column, pivot, rest } of backwards) x[column] = (b[row] - valueAt(rest, x)) / pivot;
    return x;
  };
}
