import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import links from './fixtures/typed-links-v1.json';
import { readLink, writeLink } from './link.ts';
import { readSavedGame } from './saved-game.ts';

test.each(links)('$link opens with what was typed, and is written the same', ({ link, ...expected }) => {
  const read = readLink(link);
  expect({ ...read.position, alpha: read.position.alpha.join() }).toMatchObject(expected);
  expect(writeLink(read)).toBe(link);
});

test.each(['alpha=t>=x^3/y^2', 'typed=t >= x^3/y^2'])(
  '%s, typed by hand, brings its names and its base',
  (link) => {
    const { position } = readLink(link);
    expect(position).toMatchObject({ alpha: [1n, 2n], base: 'simple', names: { x: ['t', 'y'], z: 'x' } });
  },
);

test.each(['alpha=1,3&typed=t>=x^3/y^2', 'alpha=1,2,3&typed=t>=x^pi'])(
  '%s puts names on another α, and is refused',
  (link) => expect(() => readLink(link)).toThrow(/cannot be an approximation/),
);

test('a saved game keeps the inequality of each position', () => {
  const { present, past } = readSavedGame(readFileSync('src/game/fixtures/typed-game-v2.json', 'utf8'));
  expect([present, ...past].map(({ position }) => position.inequality.text)).toEqual([
    'Y ≤ 2·K^0.3·L^0.7',
    'x·y ≥ z^2',
  ]);
});
