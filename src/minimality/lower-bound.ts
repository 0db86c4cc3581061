import { counted } from '../cone/counted.ts';
import { ceilLog2, coprime, isPowerOfTwo, sum, type Base, type Weights } from '../cone/weights.ts';
import type { Goal } from '../tower/tower.ts';

/** No tower has fewer cones. */
export interface Bound {
  readonly cones: number;
  /** Why, in a sentence. */
  readonly reason: string;
}

export const stronger = (a: Bound, b: Bound): Bound => (b.cones > a.cones ? b : a);

function joiningBound(k: number): Bound {
  return {
    cones: k - 1,
    reason: `Each cone joins two variables, so ${k} of them take at least ${counted(k - 1, 'cone')}.`,
  };
}

/** k − 1 cones leave no edge to spare: they form a binary tree, in which every exponent is a power of ½. */
function boundByEntries(weights: Weights): Bound {
  const k = weights.length;
  if (isPowerOfTwo(sum(weights)) && weights.every(isPowerOfTwo)) return joiningBound(k);
  const reason = `Joining ${k} variables takes ${counted(k - 1, 'cone')}, and one more unless every exponent is a power of ½.`;
  return { cones: k, reason };
}

/**
 * S divides det(2I − A) ≤ 2ⁿ, where A holds the edges between the n cones. With no edge into the root, that
 * determinant is twice the one of the other n − 1 cones, and an odd S must divide the smaller one.
 */
function boundBySum(total: bigint, base: Base): Bound {
  const halvings = ceilLog2(total);
  const reason = `With n cones the exponents’ denominator is at most 2ⁿ, and here it is ${total}`;
  if (base === 'simple' || total % 2n === 0n) return { cones: halvings, reason: `${reason}.` };
  return { cones: halvings + 1, reason: `${reason}; as that is odd, the norm base takes one cone more.` };
}

/** The best bound that needs no atlas. */
export function countingBound(alpha: Weights, base: Base, goal: Goal = 'second-order'): Bound {
  const weights = coprime(alpha.filter((weight) => weight > 0n));
  if (weights.length === 1) {
    const reason = base === 'norm' ? 'x ≥ ‖z‖ is one cone.' : 'x ≥ z is linear, and needs no cone.';
    return { cones: Number(base === 'norm'), reason };
  }
  if (goal === 'power-chain') return joiningBound(weights.length);
  return stronger(boundByEntries(weights), boundBySum(sum(weights), base));
}
