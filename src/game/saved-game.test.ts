import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { bestOf, readProgress, writeProgress } from './progress.ts';
import { readSavedGame, writeSavedGame } from './saved-game.ts';

const [GAME, PROGRESS] = ['saved-game', 'progress'].map((name) =>
  readFileSync(`src/game/fixtures/${name}-v1.json`, 'utf8'),
);

test('the released saved game opens whole, and is written the same', () => {
  const game = readSavedGame(GAME);
  expect([game.present.position.alpha, game.past.length, game.future[0].at]).toEqual([[3n, 5n, 6n], 2, 2]);
  expect(writeSavedGame(game)).toBe(GAME);
});

test.each([
  ['', /it is empty/],
  [GAME.slice(0, 100), /cut short/],
  [PROGRESS, /not a saved game/],
  ['null', /not a saved game/],
  [GAME.replace('"version": 1', '"version": 2'), /newer version/],
  [GAME.replace('"past"', '"last"'), /“past” is missing/],
  [GAME.replace('0x2.1x1', '0x9.1x1'), /saved game is damaged\. Move 2 is not legal/],
])('a damaged game is refused (%#)', (text, cause) => expect(() => readSavedGame(text)).toThrow(cause));

test('the released progress opens, and merging keeps the better result', () => {
  const stars = readProgress(PROGRESS);
  expect(writeProgress(stars)).toBe(PROGRESS);
  expect(bestOf(stars, { expand: 1, sharing: 3, twins: 2 })).toEqual({ expand: 3, sharing: 3, twins: 2 });
});
