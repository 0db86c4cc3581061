import type { Affine } from '../affine.ts';
import { dot } from '../vectors.ts';

/** The rows in three flat arrays, for the inner loop. */
function compressed(rows: readonly Affine[]) {
  const ends = new Uint32Array(rows.length);
  let count = 0;
  rows.forEach((row, r) => (ends[r] = count += row.variables.length));
  const [columns, values] = [new Uint32Array(count), new Float64Array(count)];
  let at = 0;
  for (const { variables, coefficients } of rows) {
    for (let i = 0; i < variables.length; i++, at++) {
      columns[at] = variables[i];
      values[at] = coefficients[i];
    }
  }
  return { ends, columns, values };
}

/**
 * The shortest x that minimises Σ row(x)², by conjugate gradients on the normal equations. It stops when the
 * gradient has shrunk by `reduction`, or after `steps`.
 */
export function leastSquares(
  rows: readonly Affine[],
  size: number,
  reduction: number,
  steps: number,
): number[] {
  const { ends, columns, values } = compressed(rows);
  const residual = Float64Array.from(rows.map((row) => -row.constant));
  const image = new Float64Array(rows.length);
  const [x, descent, direction] = [0, 1, 2].map(() => new Float64Array(size));
  let [previous, goal] = [Infinity, 0];
  for (let step = 0; step < steps; step++) {
    descent.fill(0);
    for (let r = 0, at = 0; r < ends.length; r++) {
      for (; at < ends[r]; at++) descent[columns[at]] += values[at] * residual[r];
    }
    const steepness = dot(descent, descent);
    if (step === 0) goal = steepness * reduction ** 2;
    if (!(steepness > goal)) break;
    for (let j = 0; j < size; j++) direction[j] = descent[j] + (steepness / previous) * direction[j];
    previous = steepness;
    for (let r = 0, at = 0; r < ends.length; r++) {
      let total = 0;
      for (; at < ends[r]; at++) total += values[at] * direction[columns[at]];
      image[r] = total;
    }
    const length = steepness / dot(image, image);
    for (let j = 0; j < size; j++) x[j] += length * direction[j];
    for (let r = 0; r < ends.length; r++) residual[r] -= length * image[r];
  }
  return Array.from(x);
}
