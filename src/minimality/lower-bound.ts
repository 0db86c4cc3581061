import { counted, grouped } from '../cone/counted.ts';
import { ceilLog2, coprime, isPowerOfTwo, sum, type Base, type Weights } from '../cone/weights.ts';
import type { Goal } from '../tower/tower.ts';

/** No tower has fewer cones. */
export interface Bound {
  readonly cones: number;
  /** Why, in a sentence. */
  readonly reason: string;
  /** Set if an exhaustive search raised this bound from the one before it, after so many partial graphs. */
  readonly search?: { readonly before: Bound; readonly graphs: number };
}

/** The exhaustive search works in 32-bit integers, which hold its numbers up to this size. */
export const MAX_SEARCHED = 15;

export const isSearchable = (cones: number): boolean => cones <= MAX_SEARCHED;

/** The bound after a search has found no tower that meets `before`. */
export const raisedBySearch = (before: Bound, graphs: number): Bound => ({
  cones: before.cones + 1,
  reason: `An exhaustive search looked at ${counted(graphs, 'partial graph')}, and no tower of ${before.cones} cones fits this α.`,
  search: { before, graphs },
});

/** A bound and those that it rests on, the weakest first. */
export const chainOf = (bound: Bound): Bound[] => [
  ...(bound.search ? chainOf(bound.search.before) : []),
  bound,
];

/** A size of which the exhaustive search found no tower, and the partial graphs that it looked at. */
export interface RuledOut {
  readonly cones: number;
  readonly graphs: number;
}

export const ruledOutBy = ({ search }: Bound): RuledOut[] =>
  search ? [...ruledOutBy(search.before), { cones: search.before.cones, graphs: search.graphs }] : [];

export const stronger = (a: Bound, b: Bound): Bound => (b.cones > a.cones ? b : a);

function joiningBound(k: number): Bound {
  return {
    cones: k - 1,
    reason: `Each cone joins two variables, so ${k} of them take at least ${counted(k - 1, 'cone')}.`,
  };
}

/** k − 1 cones leave no edge to spare: they form a binary tree, in which every αᵢ/S is a power of ½. */
function boundByEntries(weights: Weights): Bound {
  const k = weights.length;
  if (isPowerOfTwo(sum(weights)) && weights.every(isPowerOfTwo)) return joiningBound(k);
  const reason = `Joining ${k} variables takes ${counted(k - 1, 'cone')}, and one more unless the weights and their sum are all powers of two.`;
  return { cones: k, reason };
}

/**
 * S divides det(2I − A) ≤ 2ⁿ, where A holds the edges between the n cones. With no edge into the root, that
 * determinant is twice the one of the other n − 1 cones, and an odd S must divide the smaller one.
 */
function boundBySum(total: bigint, base: Base): Bound {
  const halvings = ceilLog2(total);
  const reason = `Each cone can at most double the sum of the weights, so a sum of ${grouped(total)}, in lowest terms, takes at least ${counted(halvings, 'cone')}.`;
  if (base === 'simple' || total % 2n === 0n) return { cones: halvings, reason };
  return { cones: halvings + 1, reason: `${reason} As that sum is odd, a norm base takes one more.` };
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
