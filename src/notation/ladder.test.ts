import { expect, test } from 'vitest';
import { ladderOf } from './ladder.ts';
import { readAlpha } from './read-alpha.ts';
import { sum } from '../cone/weights.ts';

/** The least total within the tolerance, by trying every one. */
function smallestTotal(values: number[], tolerance: number): number {
  const whole = values.reduce((a, b) => a + b);
  const isClose = (total: number, share: number) =>
    Math.abs(Math.round(total * share) / total - share) <= tolerance;
  for (let total = 1; ; total++) if (values.every((value) => isClose(total, value / whole))) return total;
}

test('the ladder of π has the semiconvergents too', () => {
  const fractions = ladderOf('1, pi').map(({ alpha }) => `${alpha[1]}/${alpha[0]}`);
  expect(fractions.slice(0, 15).join(' ')).toBe(
    '3/1 13/4 16/5 19/6 22/7 179/57 201/64 223/71 245/78 267/85 289/92 311/99 333/106 355/113 52163/16604',
  );
});

test.each(['1, 2, 3', 'pi, 2pi', '0.333, 0.667', '0.3333333333333333, 1'])(
  '%j is exact, and has none',
  (text) => {
    expect(ladderOf(text)).toEqual([]);
  },
);

const floats = Array.from({ length: 200 }, (_, i) => Math.abs(Math.sin(i + 1))).join();
test.each(['1, pi', 'e, 0, 1, 1', '1e-7, sqrt(2)', '1 + 1e-8 * pi, 1', 'power sqrt(3)', floats])(
  'ladder %# climbs in size and accuracy, through the default choice',
  (text) => {
    const rungs = ladderOf(text);
    const { alpha, error } = readAlpha(text);
    expect(rungs.length).toBeLessThanOrEqual(40);
    expect(rungs).toContainEqual({ alpha, error });
    rungs.slice(1).forEach((rung, i) => {
      expect(sum(rung.alpha)).toBeGreaterThan(sum(rungs[i].alpha));
      expect(rung.error).toBeLessThan(rungs[i].error);
    });
    for (const rung of rungs) expect(rung.alpha.map(Boolean)).toEqual(alpha.map(Boolean));
  },
);

test.each<[string, number[]]>([
  ['1, pi', [1, Math.PI]],
  ['√2, 5', [Math.SQRT2, 5]],
  ['1, pi, e', [1, Math.PI, Math.E]],
  ['1, 2, 3, pi', [1, 2, 3, Math.PI]],
  ['1, √2, √3, √5', [1, 2, 3, 5].map(Math.sqrt)],
  ['√2, √3, √5, √7, √11', [2, 3, 5, 7, 11].map(Math.sqrt)],
])('%j gets the smallest total within the tolerance, or for more than two entries nearly', (text, values) => {
  const excess = Number(sum(readAlpha(text).alpha)) / smallestTotal(values, 1e-9);
  expect(excess).toBeLessThanOrEqual(values.length === 2 ? 1 : 1.05);
});
