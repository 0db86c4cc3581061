import { expect, test } from 'vitest';
import { bestRungs } from './best-rungs.ts';

test('a rung goes if another is more accurate on the same number of cones, or on fewer', () => {
  const rungs = [3n, 5n, 5n, 8n, 7n, 9n].map((cones, i) => ({ cones, error: 10 ** -i }));
  expect(bestRungs(rungs)).toEqual([rungs[0], rungs[2], rungs[4], rungs[5]]);
});
