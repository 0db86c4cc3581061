// A saved game holds each position of its history as a link, so links and files share one reader.
import * as v from 'valibot';
import { orRefusal, InputError } from '../cone/input-error.ts';
import { BASES } from '../cone/weights.ts';
import { MAX_ATTEMPTS } from './attempts.ts';
import { readLink, writeLink, type Link } from './link.ts';
import { atEnd, type Moment, type Position } from './position.ts';
import { readVersioned, writeVersioned, type Format } from './versioned.ts';

export const MAX_HISTORY = 200;

export interface SavedGame {
  readonly present: Link;
  /** Oldest first: the last is what undo gives. */
  readonly past: readonly Moment[];
  /** The last is what redo gives. */
  readonly future: readonly Moment[];
  /** Every line that was played on the present α. */
  readonly attempts: readonly Position[];
}

const link = v.pipe(v.string(), v.startsWith('v='));
const history = v.pipe(v.array(link), v.maxLength(MAX_HISTORY));
const lines = v.pipe(v.array(link), v.maxLength(BASES.length * MAX_ATTEMPTS));

const FORMAT: Format<{ present: string; past: string[]; future: string[]; attempts: string[] }> = {
  name: 'tower-tycoon-game',
  noun: 'saved game',
  version: 2,
  migrations: { 1: (game) => ({ ...game, attempts: [] }) },
  schema: v.object({ present: link, past: history, future: history, attempts: lines }),
};

export const writeSavedGame = ({ present, past, future, attempts }: SavedGame): string =>
  writeVersioned(FORMAT, {
    present: writeLink(present),
    past: past.map((moment) => writeLink(moment)),
    future: future.map((moment) => writeLink(moment)),
    attempts: attempts.map((position) => writeLink(atEnd(position))),
  });

export function readSavedGame(text: string): SavedGame {
  const { present, past, future, attempts } = readVersioned(FORMAT, text);
  const momentOf = (written: string): Moment => {
    const { position, at } = readLink(written);
    return { position, at };
  };
  const game = orRefusal(() => ({
    past: past.map(momentOf),
    future: future.map(momentOf),
    attempts: attempts.map((written) => readLink(written).position),
    present: readLink(present),
  }));
  if (game instanceof InputError)
    throw new InputError(game.message.replace(/^[^.]+/, 'This saved game is damaged'));
  return game;
}
