// Newton's method on the model's three equations together with s ∘ y = μe and τκ = μ. A hat marks what is
// scaled by Nesterov and Todd's W: Ĝ = W⁻¹G, dŝ = W⁻¹ds and dŷ = W dy. There s and y are one point, λ.
import { homogeneous } from '../../affine.ts';
import { dot, multiplied, plus } from '../../vectors.ts';
import { identity, inverseScaling, product, quotient } from './cone-algebra.ts';
import type { Embedding, Iterate } from './embedding.ts';
import { mappedRows, scaledSystem } from './scaled-system.ts';

export interface Direction extends Iterate {
  /** dŝ ∘ dŷ for each cone: the term that linearising s ∘ y left out. */
  readonly curvature: readonly number[][];
}

/**
 * Factors the Newton system at one iterate. The function that it returns gives the direction in which μ and
 * every infeasibility shrink to σ times their size, corrected for the curvature along an earlier direction.
 */
export function newtonAt(model: Embedding, at: Iterate): (sigma: number, predictor?: Direction) => Direction {
  const { cost, rows, cones } = model.form;
  const s = model.split(at.s);
  const y = model.split(at.y);
  const scalings = s.map((part, i) => inverseScaling(part, y[i]));
  const lambda = s.map((part, i) => scalings[i](part));
  const inverseW = (u: readonly number[]) =>
    u.slice(0, cones.zero).concat(...model.split(u).map((part, i) => scalings[i](part)));

  const solve = scaledSystem(model.form, [
    ...rows.slice(0, cones.zero).map(homogeneous),
    ...model.spans.flatMap(([start, end], i) => mappedRows(rows.slice(start, end), scalings[i])),
  ]);
  const h = inverseW(model.h);
  const residual = model.infeasibility(at);
  const mu = model.mu(at);
  // (dx, dŷ) is affine in dτ. This is its slope, and the third equation then settles dτ.
  const slope = solve(cost, multiplied(h, -1));

  return (sigma, predictor) => {
    const shrink = 1 - sigma;
    // λ ∘ (dŝ + dŷ) = σμe − λ ∘ λ − curvature, and likewise for τ and κ.
    const sums = lambda.map((part, i) => {
      const aim = plus(multiplied(identity(part), sigma * mu), product(part, part), -1);
      return quotient(predictor ? plus(aim, predictor.curvature[i], -1) : aim, part);
    });
    const aim = sigma * mu - at.tau * at.kappa - (predictor ? predictor.tau * predictor.kappa : 0);

    const right = plus(model.join(sums), inverseW(residual.primal), -shrink);
    const offset = solve(multiplied(residual.dual, shrink), right);
    const tau =
      (aim / at.tau - shrink * residual.gap + dot(cost, offset.x) + dot(h, offset.y)) /
      (at.kappa / at.tau - dot(cost, slope.x) - dot(h, slope.y));
    const x = plus(offset.x, slope.x, tau);
    const scaledY = plus(offset.y, slope.y, tau);
    return {
      x,
      s: model.join(model.split(plus(model.rowsAt(x, tau), residual.primal, shrink))),
      y: inverseW(scaledY),
      tau,
      kappa: (aim - at.kappa * tau) / at.tau,
      curvature: model.split(scaledY).map((part, i) => product(plus(sums[i], part, -1), part)),
    };
  };
}
