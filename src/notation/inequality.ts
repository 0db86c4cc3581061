// An inequality that is a power cone, as plain data.
import type { Linear } from './terms/affine.ts';

export type { Linear };

/**
 * What was typed holds exactly when all of these do, with βᵢ = αᵢ/Σα:
 *
 * - every `x[i]` and every `assumed[j]` is ≥ 0;
 * - for the `bound` "norm", ∏ x[i]^βᵢ ≥ ‖z‖, which needs a tower with a norm base;
 * - for "nonnegative", ∏ x[i]^βᵢ ≥ z[0] and z[0] ≥ 0;
 * - for "hypograph", ∏ x[i]^βᵢ ≥ z[0], of either sign: so z[0] ≤ u, with the tower on a new u ≥ 0.
 *
 * Coefficients are inside the expressions: 2xy ≥ z² has x = [2x, y]. The constant 1 has no terms.
 */
export interface Inequality {
  /** As it was read, on one line: "t ≥ x^3/y^2". A term alone has been given its t. Models leave this out. */
  readonly text?: string;
  /** One for each weight of α. */
  readonly x: readonly Linear[];
  /** One expression, or the entries of a norm. */
  readonly z: readonly Linear[];
  readonly bound: 'norm' | 'nonnegative' | 'hypograph';
  /** The base is one variable in a norm, as in ‖z‖, so that it may be a vector. */
  readonly vector: boolean;
  /** Factors that cancelled, and are taken to be ≥ 0 all the same. */
  readonly assumed: readonly Linear[];
  /** The user's variables, in the order that they first come in x, z and assumed. */
  readonly variables: readonly string[];
  /** What the cards call each x and the base: "t", "1", "(2x)", "(x − a)". */
  readonly names: { readonly x: readonly string[]; readonly z: string };
}
