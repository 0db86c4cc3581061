/** Sparse equations Σ coefficient · x[variable] + constant = 0, to be met as nearly as they can be. */
export class LeastSquares {
  private readonly size: number;
  // Flat lists, since a large problem has an equation for each of its numbers.
  private readonly columns: number[] = [];
  private readonly values: number[] = [];
  private readonly ends: number[] = [];
  private readonly targets: number[] = [];

  constructor(unknowns: number) {
    this.size = unknowns;
  }

  add(variables: readonly number[], coefficients: readonly number[], constant: number): void {
    for (let i = 0; i < variables.length; i++) {
      this.columns.push(variables[i]);
      this.values.push(coefficients[i]);
    }
    this.ends.push(this.columns.length);
    this.targets.push(-constant);
  }

  /** For each unknown, the sum of the squares of its coefficients so far. */
  stiffness(): Float64Array {
    const sums = new Float64Array(this.size);
    this.columns.forEach((j, at) => (sums[j] += this.values[at] ** 2));
    return sums;
  }

  /**
   * Conjugate gradients on the normal equations, until the gradient has shrunk by `reduction`, or for `steps`.
   * Of several solutions it tends to the one with the least Σ xⱼ²/mobilityⱼ.
   */
  solve(mobility: ArrayLike<number>, reduction: number, steps: number): Float64Array {
    const [columns, ends] = [Uint32Array.from(this.columns), Uint32Array.from(this.ends)];
    const [values, residual] = [Float64Array.from(this.values), Float64Array.from(this.targets)];
    const image = new Float64Array(ends.length);
    const [x, descent, direction] = [0, 1, 2].map(() => new Float64Array(this.size));
    let [previous, goal] = [Infinity, 0];
    for (let step = 0; step < steps; step++) {
      descent.fill(0);
      for (let r = 0, at = 0; r < ends.length; r++) {
        for (; at < ends[r]; at++) descent[columns[at]] += values[at] * residual[r];
      }
      let steepness = 0;
      for (let j = 0; j < x.length; j++) steepness += mobility[j] * descent[j] ** 2;
      if (step === 0) goal = steepness * reduction ** 2;
      if (!(steepness > goal)) break;
      for (let j = 0; j < x.length; j++)
        direction[j] = mobility[j] * descent[j] + (steepness / previous) * direction[j];
      previous = steepness;
      let curvature = 0;
      for (let r = 0, at = 0; r < ends.length; r++) {
        let total = 0;
        for (; at < ends[r]; at++) total += values[at] * direction[columns[at]];
        image[r] = total;
        curvature += total ** 2;
      }
      const length = steepness / curvature;
      for (let j = 0; j < x.length; j++) x[j] += length * direction[j];
      for (let r = 0; r < ends.length; r++) residual[r] -= length * image[r];
    }
    return x;
  }
}
