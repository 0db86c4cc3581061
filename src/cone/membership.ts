// P(α) = {x ≥ 0, ∏ xᵢ^βᵢ ≥ ‖z‖} and P(α)* = {s ≥ 0, ∏ (sᵢ/βᵢ)^βᵢ ≥ ‖t‖} in floats, with β = α/Σα.
import type { Base } from './weights.ts';

export type Side = 'primal' | 'dual';

/** The two sides of a cone's inequality, left ≥ right. */
export interface Sides {
  readonly left: number;
  readonly right: number;
}

export function norm(values: readonly number[]): number {
  const plain = Math.sqrt(values.reduce((total, value) => total + value * value, 0));
  // Squares leave the range of a float long before their roots do.
  return plain > 1e-150 && plain < 1e150
    ? plain
    : values.reduce((total, value) => Math.hypot(total, value), 0);
}

/** ∏ xᵢ^βᵢ, with 0⁰ = 1. A negative entry counts as zero. */
export function geometricMean(beta: readonly number[], x: readonly number[]): number {
  let logarithm = 0;
  for (let i = 0; i < beta.length; i++) if (beta[i] > 0) logarithm += beta[i] * Math.log(Math.max(x[i], 0));
  return Math.exp(logarithm);
}

/** `point` holds the k left-hand entries, and then the base. */
export function sidesOf(side: Side, beta: readonly number[], point: readonly number[], base: Base): Sides {
  const mean = geometricMean(beta, point);
  const z = point.slice(beta.length);
  if (side === 'primal') return { left: mean, right: norm(z) };
  return { left: mean / geometricMean(beta, beta), right: base === 'simple' ? Math.max(-z[0], 0) : norm(z) };
}

/** How far each entry must be allowed to move for the point to be in the cone: 0 inside, else within 1%. */
export function violation(side: Side, beta: readonly number[], point: readonly number[], base: Base): number {
  const bounded = side === 'primal' && base === 'simple' ? point : point.slice(0, beta.length);
  const negative = bounded.reduce((most, value) => Math.max(most, -value), 0);
  const shortfall = (slack: number) => {
    const moved = point.map((value, i) => (i < beta.length ? value + slack : value));
    const { left, right } = sidesOf(side, beta, moved, base);
    return right - left - slack;
  };
  const most = shortfall(negative);
  if (most <= 0) return negative;
  // The mean is steep near xᵢ = 0, where far less than the shortfall is enough. Bisect on the exponent.
  let low = most * 1e-16;
  let high = most;
  while (high > 1.01 * low && low > 0) {
    const middle = Math.sqrt(low) * Math.sqrt(high);
    if (shortfall(negative + middle) > 0) low = middle;
    else high = middle;
  }
  return negative + high;
}
