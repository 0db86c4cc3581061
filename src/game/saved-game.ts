// A saved game holds each position of its history as a link, so links and files share one reader.
import * as v from 'valibot';
import { attempt, InputError } from '../cone/input-error.ts';
import { readLink, writeLink, type Link } from './link.ts';
import type { Moment } from './position.ts';
import { readVersioned, writeVersioned, type Format } from './versioned.ts';

export const MAX_HISTORY = 200;

export interface SavedGame {
  readonly present: Link;
  /** Oldest first: the last is what undo gives. */
  readonly past: readonly Moment[];
  /** The last is what redo gives. */
  readonly future: readonly Moment[];
}

const link = v.pipe(v.string(), v.startsWith('v='));
const history = v.pipe(v.array(link), v.maxLength(MAX_HISTORY));

const FORMAT: Format<{ present: string; past: string[]; future: string[] }> = {
  name: 'tower-tycoon-game',
  noun: 'saved game',
  version: 1,
  schema: v.object({ present: link, past: history, future: history }),
};

export const writeSavedGame = ({ present, past, future }: SavedGame): string =>
  writeVersioned(FORMAT, {
    present: writeLink(present),
    past: past.map((moment) => writeLink(moment)),
    future: future.map((moment) => writeLink(moment)),
  });

export function readSavedGame(text: string): SavedGame {
  const { present, past, future } = readVersioned(FORMAT, text);
  const momentOf = (written: string): Moment => {
    const { position, at } = readLink(written);
    return { position, at };
  };
  const game = attempt(() => ({
    past: past.map(momentOf),
    future: future.map(momentOf),
    present: readLink(present),
  }));
  if (game instanceof InputError)
    throw new InputError(game.message.replace(/^[^.]+/, 'This saved game is damaged'));
  return game;
}
