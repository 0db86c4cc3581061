import type { Weights } from '../cone/weights.ts';
import type { Game, Goal, Move } from '../tower/tower.ts';

export const MAX_TASKS = 30;

/** A teacher's list of α, to be played without hints or strategies. */
export interface Challenge {
  readonly alphas: readonly Weights[];
  /** The one being played. */
  readonly task: number;
  /** The moves made on each of the others. Those on the task at hand are the position's own. */
  readonly answers: readonly (readonly Move[])[];
}

export interface Position extends Game {
  readonly goal: Goal;
  /** What was typed, if α only approximates it. */
  readonly approximates?: string;
  /** What was typed, if it says more than α does: an inequality, or a cone by name, such as 3-norm. */
  readonly typed?: string;
  /** On a simple base, the tower would forbid negative values that what was typed allows. */
  readonly needsNorm?: boolean;
  readonly level?: string;
  readonly challenge?: Challenge;
}

/** A position, and how many of its moves are on the screen. The rest lie ahead on the timeline. */
export interface Moment {
  readonly position: Position;
  readonly at: number;
}

export const FIRST_POSITION: Position = {
  alpha: [1n, 2n, 3n],
  base: 'norm',
  goal: 'second-order',
  moves: [],
};

export const atEnd = (position: Position): Moment => ({ position, at: position.moves.length });

/** All that a position keeps of what was typed. It goes wherever α goes. */
export type Subject = Pick<
  Position,
  'alpha' | 'approximates' | 'typed' | 'needsNorm' | 'names' | 'inequality'
>;

export function subjectOf({ alpha, approximates, typed, needsNorm, names, inequality }: Subject): Subject {
  return { alpha, approximates, typed, needsNorm, names, inequality };
}

export const gameAt = ({ position: { alpha, base, names, inequality, moves }, at }: Moment): Game => ({
  alpha,
  base,
  ...(names && { names }),
  ...(inequality && { inequality }),
  moves: moves.slice(0, at),
});
