// A tower as someone wrote it down: cones between names, before anything is known of what they add up to.
import { grouped } from '../../cone/counted.ts';
import { InputError } from '../../cone/input-error.ts';
import type { Base, Weights } from '../../cone/weights.ts';

const MAX_CONES = 5000;
export const MAX_TOWER_TEXT = 1e6;

/** ∏ name^weight ≥ base^Σweight, with coprime positive weights. A name may come twice. */
export interface WrittenCone {
  readonly terms: readonly { readonly name: string; readonly weight: bigint }[];
  readonly base: string;
  /** The base stands in bars, under an even power, or bare, as in √(ab) ≥ c. */
  readonly form: 'bars' | 'even' | 'bare';
  /** To begin a message: Line 3, “a b >= c^2”, */
  readonly place: string;
}

export interface WrittenTower {
  readonly cones: readonly WrittenCone[];
  /** The names that are said to be ≥ 0. */
  readonly nonnegative: readonly string[];
  /** What the text says that the cones add up to, where it does. */
  readonly alpha?: Weights;
  readonly base?: Base;
  /** The first inequality is the power cone, and the others are said to be equivalent to it. */
  readonly opensWithClaim?: boolean;
  /** What JSON calls x1 … xk and z. */
  readonly names?: { readonly x: readonly string[]; readonly z: string };
  readonly notes: readonly string[];
}

export function checkConeCount(count: number): void {
  if (count > MAX_CONES)
    throw new InputError(`This tower is too large: the limit is ${grouped(MAX_CONES)} inequalities.`);
}
