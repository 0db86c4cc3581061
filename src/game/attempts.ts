// The lines that have been played on each α. An attempt only grows: a line that parts from it is a new attempt.
import * as v from 'valibot';
import { openCones, score } from '../tower/leaves.ts';
import type { Goal } from '../tower/tower.ts';
import { readMoves, writeMoves } from './moves.ts';
import type { Position } from './position.ts';
import { towerAt } from './timeline.ts';
import { readVersioned, writeVersioned, type Format } from './versioned.ts';

/** At one α, on one base. */
export const MAX_ATTEMPTS = 20;
/** A tenth of what browsers let a site store. */
const MAX_STORED_CHARACTERS = 500_000;

export interface Attempt {
  /** What it is an attempt at. See `exerciseOf`. */
  readonly exercise: string;
  /** Within its exercise, from 1. It stays the same when others are deleted. */
  readonly number: number;
  readonly goal: Goal;
  /** As in a link. */
  readonly moves: string;
  readonly cones: number;
  readonly open: number;
}

/** Of every exercise, with the one that was played last at the end. */
export type Attempts = readonly Attempt[];

/** Levels and challenges have attempts of their own, so that no strategy's tower can be carried into them. */
export const exerciseOf = ({ alpha, base, level, challenge }: Position): string =>
  `${challenge ? 'challenge' : level ? `level:${level}` : 'free'} ${base} ${alpha}`;

export function attemptsAt(attempts: Attempts, position: Position): Attempt[] {
  const exercise = exerciseOf(position);
  return attempts.filter((attempt) => attempt.exercise === exercise);
}

const startsWith = (line: string, opening: string): boolean => `${line}~`.startsWith(`${opening}~`);

/** The attempt that has these moves and no others. */
export function attemptOf(attempts: Attempts, position: Position): Attempt | undefined {
  const moves = writeMoves(position.moves);
  return attemptsAt(attempts, position).find((attempt) => attempt.moves === moves);
}

/** The latest attempt that begins with these moves. */
export function attemptHolding(attempts: Attempts, position: Position): Attempt | undefined {
  const moves = writeMoves(position.moves);
  return attemptsAt(attempts, position).findLast((attempt) => startsWith(attempt.moves, moves));
}

/** Whether the attempt is unfinished and just one move longer than the position: too little to keep once undone. */
export const isSlip = ({ exercise, moves, open }: Attempt, position: Position): boolean =>
  open > 0 &&
  exercise === exerciseOf(position) &&
  moves.split('~').slice(0, -1).join('~') === writeMoves(position.moves);

/** Keeps the position's line: in the attempt that it continues, else in place of `outdated`, else as a new one. */
export function withLine(attempts: Attempts, position: Position, outdated?: Attempt): Attempts {
  const moves = writeMoves(position.moves);
  const rivals = attemptsAt(attempts, position);
  const continued = rivals.find((attempt) => startsWith(moves, attempt.moves));
  if (moves === '' || (!continued && attemptHolding(attempts, position))) return attempts;
  const replaced = continued ?? rivals.find((attempt) => attempt === outdated);
  const tower = towerAt(position);
  const attempt: Attempt = {
    exercise: exerciseOf(position),
    number: replaced?.number ?? 1 + Math.max(0, ...rivals.map(({ number }) => number)),
    goal: position.goal,
    moves,
    cones: score(tower),
    open: openCones(tower, position.goal).length,
  };
  return [...attempts.filter((other) => other !== replaced), attempt];
}

/** The one to give up if there are too many: the oldest that is unfinished, or else the largest. Never the latest. */
export function surplusAt(attempts: Attempts, position: Position): Attempt | undefined {
  const earlier = attemptsAt(attempts, position).slice(0, -1);
  if (earlier.length < MAX_ATTEMPTS) return undefined;
  return earlier.find(({ open }) => open > 0) ?? earlier.toSorted((a, b) => b.cones - a.cones)[0];
}

/** The position with an attempt's moves in place of its own. An illegal move throws an InputError. */
export function withAttempt(position: Position, { goal, moves }: Attempt): Position {
  const resumed = { ...position, goal, moves: readMoves(moves) };
  towerAt(resumed);
  return resumed;
}

const count = v.pipe(v.number(), v.integer(), v.minValue(0));

const FORMAT: Format<{ attempts: Attempts }> = {
  name: 'tower-tycoon-attempts',
  noun: 'list of attempts',
  version: 1,
  schema: v.object({
    attempts: v.array(
      v.object({
        exercise: v.string(),
        number: count,
        goal: v.picklist(['second-order', 'power-chain']),
        moves: v.string(),
        cones: count,
        open: count,
      }),
    ),
  }),
};

/** The latest ones, as many as there is room for. */
export function writeAttempts(attempts: Attempts): string {
  const kept: Attempt[] = [];
  let room = MAX_STORED_CHARACTERS;
  for (const attempt of attempts.toReversed()) {
    const length = JSON.stringify(attempt).length;
    if (length > room) continue;
    room -= length;
    kept.unshift(attempt);
  }
  return writeVersioned(FORMAT, { attempts: kept });
}

export const readAttempts = (text: string): Attempts => readVersioned(FORMAT, text).attempts;
