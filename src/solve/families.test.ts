import { expect, test } from 'vitest';
import { DEGENERATE } from '../testing/families/degenerate.ts';
import { member } from '../testing/families/draft.ts';
import { SCALED } from '../testing/families/scaled.ts';
import { solve } from '../testing/solving.ts';
import { range } from './vectors.ts';

const MEMBERS = 12;

test.each(Object.entries({ ...SCALED, ...DEGENERATE }))('%s: never wrong, in any units', (_, family) => {
  let unsolved = 0;
  for (const seed of range(0, MEMBERS)) {
    const { problem, truth } = member(family, seed);
    const { status, objective } = solve(problem);
    if (status === 'inaccurate' || status === 'stopped') {
      unsolved++;
    } else if (typeof truth === 'number') {
      expect(status, `seed ${seed}`).toBe('optimal');
      expect(Math.abs(objective! - truth), `seed ${seed}`).toBeLessThanOrEqual(1e-5 * Math.abs(truth));
    } else {
      expect(status, `seed ${seed}`).toBe(truth);
    }
  }
  expect(unsolved).toBeLessThanOrEqual(1);
});
