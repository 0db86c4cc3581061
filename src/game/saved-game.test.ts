import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { bestOf, readProgress, writeProgress } from './progress.ts';
import { readSavedGame, writeSavedGame } from './saved-game.ts';

const fixture = (name: string) => readFileSync(`src/game/fixtures/${name}.json`, 'utf8');
const GAME = fixture('saved-game-v1');
const GAME_2 = fixture('saved-game-v2');
const PROGRESS = fixture('progress-v1');

test('a saved game of version 1 opens whole, and is written again with nothing lost', () => {
  const game = readSavedGame(GAME);
  expect([game.present.position.alpha, game.past.length, game.future[0].at]).toEqual([[3n, 5n, 6n], 2, 2]);
  expect(JSON.parse(writeSavedGame(game))).toEqual({ ...JSON.parse(GAME), version: 2, attempts: [] });
});

test('a saved game of version 2 opens with its attempts, and is written the same', () => {
  const game = readSavedGame(GAME_2);
  expect(game.attempts.map(({ base, moves }) => `${base} ${moves.length}`)).toEqual([
    'norm 2',
    'norm 1',
    'simple 1',
  ]);
  expect(writeSavedGame(game)).toBe(GAME_2);
});

test.each([
  ['', /it is empty/],
  [GAME.slice(0, 100), /cut short/],
  [PROGRESS, /not a saved game/],
  ['null', /not a saved game/],
  [GAME.replace('"version": 1', '"version": 3'), /newer version/],
  [GAME_2.replace('"attempts"', '"tries"'), /“attempts” is missing/],
  [GAME_2.replace('e0_2', 'e5_2'), /saved game is damaged\. Move 1 is not legal/],
  [GAME.replace('"past"', '"last"'), /“past” is missing/],
  [GAME.replace('0x2.1x1', '0x9.1x1'), /saved game is damaged\. Move 2 is not legal/],
])('a damaged game is refused (%#)', (text, cause) => expect(() => readSavedGame(text)).toThrow(cause));

test('the released progress opens, and merging keeps the better result', () => {
  const stars = readProgress(PROGRESS);
  expect(writeProgress(stars)).toBe(PROGRESS);
  expect(bestOf(stars, { expand: 1, sharing: 3, twins: 2 })).toEqual({ expand: 3, sharing: 3, twins: 2 });
});
