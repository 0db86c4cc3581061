import type { Base, Weights } from '../../cone/weights.ts';
import type { Goal } from '../../tower/tower.ts';
import type { LikelyKind } from '../likely/likely-moves.ts';

/** One thing for a newcomer to do. */
export interface GuideStep {
  readonly text: string;
  /** A selector for the control to point at. */
  readonly target: string;
  /** What the move in the inspector looks like once this is done, written as in a link. */
  readonly done?: RegExp;
}

/** The parts of the inspector that a level can leave out. `beta` is the field in which a split is typed. */
export type Control = 'expand' | 'midpoint' | 'tidy' | 'binary' | 'beta';

/** Par is no part of a level: it comes from the search. */
export interface Level {
  /** For links and stored progress, so it never changes. */
  readonly name: string;
  readonly title: string;
  /** With TeX between dollar signs. */
  readonly text: string;
  readonly alpha: Weights;
  readonly base: Base;
  readonly goal?: Goal;
  readonly approximates?: string;
  /** Moves that are made already, as in a link. */
  readonly opening?: string;
  /** The kinds of likely move that are on offer. Without it, all are. */
  readonly likely?: readonly LikelyKind[];
  /** Without it, the inspector has them all. */
  readonly controls?: readonly Control[];
  readonly guide?: readonly GuideStep[];
  /** The level is won by recovering the dual that touches the cone at x, and has this t. */
  readonly dualsAt?: { readonly x: readonly number[]; readonly t: number };
}
