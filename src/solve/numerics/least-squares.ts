import { SparseRows } from '../sparse-rows.ts';

/** Sparse equations Σ coefficient · x[variable] + constant = 0, to be met as nearly as they can be. */
export class LeastSquares {
  private readonly size: number;
  private readonly matrix = new SparseRows();
  private readonly targets: number[] = [];

  constructor(unknowns: number) {
    this.size = unknowns;
  }

  add(variables: readonly number[], coefficients: readonly number[], constant: number): void {
    for (let i = 0; i < variables.length; i++) this.matrix.add(variables[i], coefficients[i]);
    this.matrix.endRow();
    this.targets.push(-constant);
  }

  /** For each unknown, the sum of the squares of its coefficients so far. */
  stiffness(): Float64Array {
    return this.matrix.columnSquares(this.size);
  }

  /**
   * Conjugate gradients on the normal equations, until the gradient has shrunk by `reduction`, or for `steps`.
   * Of several solutions it tends to the one with the least Σ xⱼ²/mobilityⱼ.
   */
  solve(mobility: ArrayLike<number>, reduction: number, steps: number): Float64Array {
    const residual = new Float64Array(this.targets);
    const image = new Float64Array(this.targets.length);
    const [x, descent, direction] = [0, 1, 2].map(() => new Float64Array(this.size));
    let previous = Infinity;
    let goal = 0;
    for (let step = 0; step < steps; step++) {
      this.matrix.transposedTimes(residual, descent);
      let steepness = 0;
      for (let j = 0; j < x.length; j++) steepness += mobility[j] * descent[j] ** 2;
      if (step === 0) goal = steepness * reduction ** 2;
      if (!(steepness > goal)) break;
      for (let j = 0; j < x.length; j++)
        direction[j] = mobility[j] * descent[j] + (steepness / previous) * direction[j];
      previous = steepness;
      this.matrix.times(direction, image);
      let curvature = 0;
      for (let r = 0; r < image.length; r++) curvature += image[r] ** 2;
      const length = steepness / curvature;
      for (let j = 0; j < x.length; j++) x[j] += length * direction[j];
      for (let r = 0; r < image.length; r++) residual[r] -= length * image[r];
    }
    return x;
  }
}
