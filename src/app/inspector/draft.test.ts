import { expect, test } from 'vitest';
import { applyMoves } from '../../tower/play.ts';
import { newTower } from '../../tower/tower.ts';
import { emptyDraft, proposalOf } from './draft.ts';

const tower = newTower([3n, 5n, 6n], 'simple');
const [cone] = tower.cones;
const typed = (rule, text) =>
  proposalOf(tower, cone, { ...emptyDraft(cone, rule), beta: text, by: text, end: text });

test.each([
  ['split', '1'],
  ['split', '0, 0'],
  ['split', '1, 1/'],
  ['split', '1, .'],
  ['split', '3, 5, 6'],
  ['expand', '0'],
  ['midpoint', '2, 8'],
])('a %s by "%s" is half made', (rule, text) => {
  const { moves, prompt } = typed(rule, text);
  expect([moves, prompt]).toEqual([undefined, expect.any(String)]);
});

test.each([
  ['split', '4', /has only 3/],
  ['split', '-1', /negative/],
  ['split', '1, 1, 1, 1', /4 entries/],
  ['split', '1, a', /not a number/],
  ['midpoint', '1, 0, 0', /outside the triangle/],
  ['midpoint', '0, 0, 0', /all zero/],
  ['midpoint', '1, -1, 3', /negative/],
  ['midpoint', '1, 1, 1, 1', /this one has 4/],
])('a %s by "%s" is wrong', (rule, text, cause) => {
  expect(() => applyMoves(tower, typed(rule, text).moves)).toThrow(cause);
});

test('an end is read at any scale', () => {
  expect(typed('midpoint', '1/7, 4/7, 2/7')).toEqual(typed('midpoint', '(2, 8, 4)'));
});
