import type { Base, Weights } from '../../cone/weights.ts';
import type { Goal } from '../../tower/tower.ts';
import type { Picture } from '../link.ts';
import type { LikelyKind } from '../likely/likely-moves.ts';

/** One thing for a newcomer to do. */
export interface GuideStep {
  readonly text: string;
  /** A selector for the control to point at. */
  readonly target: string;
  /** What the move in the inspector looks like once this is done, written as in a link. */
  readonly done?: RegExp;
}

/** What the first level leaves out of the page. `beta` is the field in which a split is typed. */
export type Control =
  'par' | 'pictures' | 'tidy' | 'expand' | 'base' | 'alpha' | 'binary' | 'beta' | 'midpoint';

/** Par is no part of a level: it comes from the search. */
export interface Level {
  /** For links and stored progress, so it never changes. */
  readonly name: string;
  readonly title: string;
  /** With TeX between dollar signs. */
  readonly text: string;
  /** What the finished tower has shown, likewise. */
  readonly moral?: string;
  /** The name of the note that says more. */
  readonly note: string;
  readonly alpha: Weights;
  readonly base: Base;
  readonly goal?: Goal;
  readonly approximates?: string;
  /** Moves that are made already, as in a link. */
  readonly opening?: string;
  /** The inequality that α is read from. */
  readonly typed?: string;
  /** Steps, if absent. */
  readonly picture?: Picture;
  /** The controls that first appear here. They stay in every later level. */
  readonly brings?: readonly Control[];
  /** The kinds of likely move that later levels may offer. */
  readonly teaches?: readonly LikelyKind[];
  /** The chores that one press does, once the player has made a move of their own. */
  readonly likely?: readonly LikelyKind[];
  /** What is solved through the finished tower, and what to do with it. */
  readonly model?: {
    readonly text: string;
    readonly task: string;
    /** The player predicts the optimum for another value of a let. */
    readonly guess: { readonly name: string; readonly value: number; readonly optimum: number };
  };
  readonly guide?: readonly GuideStep[];
  /** The level is won by recovering the dual that touches the cone at x, and has this t. */
  readonly dualsAt?: { readonly x: readonly number[]; readonly t: number };
}
