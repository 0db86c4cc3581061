// The homogeneous self-dual model of  min cᵀx, Gx + h ∈ K  asks for s ∈ K, y ∈ K* and τ, κ ≥ 0 with
//   Gx + hτ − s = 0,   cτ − Gᵀy = 0,   −cᵀx − hᵀy − κ = 0.
// If τ > 0, then (x, y)/τ is optimal. If κ > 0, then y or x is a ray that proves there is no optimum.
import { transposedProduct, valueAt } from '../../affine.ts';
import { dot, multiplied, plus, zeros } from '../../vectors.ts';
import type { StandardForm } from '../solver.ts';
import { identity } from './cone-algebra.ts';

/** A point of the model, or a direction in it. */
export interface Iterate {
  readonly x: readonly number[];
  readonly s: readonly number[];
  readonly y: readonly number[];
  readonly tau: number;
  readonly kappa: number;
}

/** The left-hand sides of the three equations. */
export interface Infeasibility {
  readonly primal: readonly number[];
  readonly dual: readonly number[];
  readonly gap: number;
}

export class Embedding {
  readonly form: StandardForm;
  readonly h: readonly number[];
  /** The rows of each cone. The equalities, which come before them, have s = 0 and a free y. */
  readonly spans: readonly (readonly [start: number, end: number])[];

  constructor(form: StandardForm) {
    this.form = form;
    this.h = form.rows.map((row) => row.constant);
    let end = form.cones.zero;
    const sizes = [...zeros(form.cones.nonnegative).fill(1), ...form.cones.secondOrder];
    this.spans = sizes.map((size) => [end, (end += size)]);
  }

  /** One vector for each cone. */
  split(u: readonly number[]): number[][] {
    return this.spans.map(([start, end]) => u.slice(start, end));
  }

  /** The reverse of `split`, with zeros for the equalities. */
  join(parts: readonly number[][]): number[] {
    return zeros(this.form.cones.zero).concat(...parts);
  }

  start(): Iterate {
    const centre = this.join(this.split(this.h).map(identity));
    return { x: zeros(this.form.cost.length), s: centre, y: centre, tau: 1, kappa: 1 };
  }

  /** Gx + hτ */
  rowsAt(x: readonly number[], tau: number): number[] {
    return this.form.rows.map((row) => valueAt(row, x, tau));
  }

  infeasibility({ x, s, y, tau, kappa }: Iterate): Infeasibility {
    const { cost, rows } = this.form;
    return {
      primal: plus(this.rowsAt(x, tau), s, -1),
      dual: plus(multiplied(cost, tau), transposedProduct(rows, y, cost.length), -1),
      gap: -dot(cost, x) - dot(this.h, y) - kappa,
    };
  }

  /** μ, the mean complementarity. */
  mu({ s, y, tau, kappa }: Iterate): number {
    return (dot(s, y) + tau * kappa) / (this.spans.length + 1);
  }
}

export const moved = (from: Iterate, along: Iterate, step: number): Iterate => ({
  x: plus(from.x, along.x, step),
  s: plus(from.s, along.s, step),
  y: plus(from.y, along.y, step),
  tau: from.tau + step * along.tau,
  kappa: from.kappa + step * along.kappa,
});
