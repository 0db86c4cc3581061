// The algebra of the second-order cone u₀ ≥ ‖ū‖, where u = (u₀, ū). With no ū it is the ray u₀ ≥ 0, so
// linear inequalities need no code of their own.
import { norm } from '../../../cone/membership.ts';
import { dot, multiplied, plus } from '../../vectors.ts';

type Vector = readonly number[];

/** The centre of the cone, e, with e ∘ u = u. */
export const identity = (u: Vector): number[] => u.map((_, i) => (i === 0 ? 1 : 0));

const reflected = (u: Vector): number[] => u.map((value, i) => (i === 0 ? value : -value));

/** u₀² − ‖ū‖², which is positive inside the cone. */
function determinant(u: Vector): number {
  const radius = norm(u.slice(1));
  return (u[0] - radius) * (u[0] + radius);
}

/** u ∘ v = (uᵀv, u₀v̄ + v₀ū). For s and y in the cone, sᵀy = 0 exactly when s ∘ y = 0. */
export const product = (u: Vector, v: Vector): number[] =>
  u.map((_, i) => (i === 0 ? dot(u, v) : u[0] * v[i] + v[0] * u[i]));

/** The v with u ∘ v = w. */
export function quotient(w: Vector, u: Vector): number[] {
  const first = dot(reflected(u), w) / determinant(u);
  return w.map((value, i) => (i === 0 ? first : (value - first * u[i]) / u[0]));
}

/** The hyperbolic rotation that takes e to w, for a w of determinant 1. It maps the cone onto itself. */
function rotated(w: Vector, u: Vector): number[] {
  const first = dot(w, u);
  const along = (u[0] + first) / (1 + w[0]);
  return u.map((value, i) => (i === 0 ? first : value + along * w[i]));
}

/** The longest step from u, inside the cone, along d. */
export function stepToBoundary(u: Vector, d: Vector): number {
  const size = Math.sqrt(determinant(u));
  const seenFromCentre = rotated(multiplied(reflected(u), 1 / size), d);
  const approach = norm(seenFromCentre.slice(1)) - seenFromCentre[0];
  return approach <= 0 ? Infinity : size / approach;
}

/** W⁻¹ for the scaling of Nesterov and Todd: the symmetric map W of the cone onto itself with Wy = W⁻¹s. */
export function inverseScaling(s: Vector, y: Vector): (u: Vector) => number[] {
  const [sSize, ySize] = [s, y].map((u) => Math.sqrt(determinant(u)));
  const sUnit = multiplied(s, 1 / sSize);
  const yUnit = multiplied(y, 1 / ySize);
  const between = multiplied(plus(reflected(sUnit), yUnit), 1 / Math.sqrt(2 + 2 * dot(sUnit, yUnit)));
  return (u) => multiplied(rotated(between, u), Math.sqrt(ySize / sSize));
}
