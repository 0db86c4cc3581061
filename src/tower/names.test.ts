import fc from 'fast-check';
import katex from 'katex';
import { expect, test } from 'vitest';
import { anyGame, SEEDED } from '../testing/random-play.ts';
import { coneList } from './cone-list.ts';
import { labelOf, nameOf, texOf } from './names.ts';
import { replay } from './play.ts';
import { newTower, variableCount } from './tower.ts';

const named = (...typed: string[]) => {
  const x = typed.slice(0, -1);
  return newTower(
    x.map(() => 1n),
    'simple',
    { x, z: typed.at(-1)! },
  );
};
const each = (tower, write, count = variableCount(tower)) =>
  Array.from({ length: count }, (_, variable) => write(tower, variable));

test('the user’s names are shown, in brackets where a power needs them, and programs keep ours', () => {
  const tower = named('cost', 'x_1', 'α', 'x - a', '2 x', '(a) + (b)', '(y+1)', '1');
  expect(each(tower, labelOf).join(' ')).toBe('cost x₁ α (x − a) (2 x) ((a) + (b)) (y+1) 1');
  expect(each(tower, texOf).join(' ')).toBe(
    String.raw`\mathit{cost} x_{1} {\alpha} (x - a) (2 x) ((a) + (b)) (y+1) 1`,
  );
  expect(each(tower, nameOf).join(' ')).toBe('x1 x2 x3 x4 x5 x6 x7 z');
});

test('no two variables look alike', () => {
  expect(each(named('u1', '2 w_3 + 1', 'y'), labelOf, 4)).toEqual(['u₁', '(2 w₃ + 1)', 'y', 'p₁']);
  expect(each(named('x1', 'x_1', 'y'), labelOf, 4)).toEqual(['x1', 'x_1', 'y', 'u₁']);
  expect(labelOf(named('u', 'w', 'p', 'q'), 4)).toBe('uu₁');
});

test('any text stays text in TeX', () => {
  const pieces = fc.constantFrom(...'\\{}$%&#_^~\'"` a1₂²′é成α≥-\n', '\\input', '\\href');
  fc.assert(
    fc.property(fc.string({ unit: pieces, minLength: 1 }), (text) => {
      const tex = texOf(named(text, 'y'), 0);
      expect(tex).not.toMatch(/\\input|\\href|(?<!\\)[$%&#]/);
      katex.renderToString(`${tex}^{2}`, { strict: false });
    }),
    { ...SEEDED, numRuns: 300 },
  );
});

test('in any game the u’s of the cones are numbered without gaps, and every variable has its own name', () => {
  fc.assert(
    fc.property(anyGame, ({ game }) => {
      const tower = replay(game);
      const bases = coneList(tower).map((cone) => nameOf(tower, cone.base));
      const us = bases.filter((name) => name !== 'z');
      expect(us).toEqual(us.map((_, i) => `u${i + 1}`));
      expect(new Set(each(tower, labelOf)).size).toBe(variableCount(tower));
    }),
    { ...SEEDED, numRuns: 100 },
  );
});
