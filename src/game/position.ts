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

export const gameAt = ({ position: { alpha, base, moves }, at }: Moment): Game => ({
  alpha,
  base,
  moves: moves.slice(0, at),
});
