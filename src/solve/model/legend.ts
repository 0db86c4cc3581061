// How a conic problem reads in the words of the model that it came from. It is all plain data.
import type { Piece } from '../../notation/model/mistake.ts';
import type { Names } from '../../tower/tower.ts';
import type { Affine } from '../affine.ts';

/** How much the optimum improves for each unit that a comparison is eased by. */
export type Multiplier =
  /** The dual of a row, times a factor. */
  | { readonly row: number; readonly factor: number }
  /**
   * For L ≥ R between two terms, as one cone whose base z has the exponent p: |t·z| / (p·L), since
   * log(L/R) = p·log(∏ xᵢ^βᵢ / |z|). Here L is `coefficient`·∏ `factors`, and `base` holds the rows of z.
   */
  | {
      readonly base: readonly number[];
      readonly exponent: number;
      readonly coefficient: number;
      readonly factors: readonly { readonly of: Affine; readonly exponent: number }[];
    };

export interface LabelledConstraint {
  readonly label: string;
  readonly line: number;
  /** `eases` is 1 where a larger right-hand side eases the comparison, and −1 where it tightens it. */
  readonly parts: readonly { readonly multiplier: Multiplier; readonly eases: number }[];
}

/** The term or the inequality that a power cone came from. */
export interface Origin extends Piece {
  readonly names: Names;
  /** What each variable that was made for this cone stands for, as a sentence. */
  readonly remarks: readonly string[];
}

export interface Legend {
  /** The model's own, which are the problem's first. */
  readonly variables: readonly string[];
  /** The names of all the problem's variables. */
  readonly columns: readonly string[];
  /** For each row, the label of its constraint, or else its line: "line 3". */
  readonly sources: readonly string[];
  readonly labelled: readonly LabelledConstraint[];
  /** One for each power cone, in order. */
  readonly origins: readonly Origin[];
  /** What a power takes to be ≥ 0, where no constraint says so. */
  readonly assumed: readonly string[];
}
