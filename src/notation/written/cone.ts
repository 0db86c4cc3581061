import type { Base, Weights } from '../../cone/weights.ts';
import type { Entries } from '../alpha/entries.ts';
import type { Inequality } from '../inequality.ts';
import type { Explanation } from './explanation.ts';

/** What an inequality, or a cone by name, says beyond its α. Plain data. */
export interface Form {
  /** The base that follows. Absent where the text does not settle it. */
  readonly base?: Base;
  /** A simple base would forbid negative values that the text allows. */
  readonly needsNorm?: boolean;
  readonly names?: Inequality['names'];
  readonly inequality?: Inequality;
}

/** The weights of a cone, before they are scaled to integers. */
export interface WrittenCone extends Entries {
  readonly form?: Form;
  readonly explain?: (alpha: Weights) => Explanation;
}

export const ON_A_NORM: Form = { base: 'norm', needsNorm: true };
