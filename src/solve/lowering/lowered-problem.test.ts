import { expect, test, vi } from 'vitest';
import { readCbf } from '../../formats/cbf/read.ts';
import { writeCbf } from '../../formats/cbf/write.ts';
import { randomProblem } from '../../testing/random-problem.ts';
import { distance, EIGHTH_ROOT, knownProblems, solve, towerFor } from '../../testing/solving.ts';
import { affine } from '../affine.ts';
import type { Block, Problem } from '../problem.ts';
import { range } from '../vectors.ts';
import { loweredProblem } from './lowered-problem.ts';

function solveLowered(problem: Problem) {
  const text = writeCbf(loweredProblem(problem, { towerFor }));
  expect(text).not.toContain('POW');
  return solve(readCbf(text).problem);
}

test.each([0, 4])('a lowered file has the same optimum, with units up to 1e%i', (decades) => {
  for (const seed of range(100, 40)) {
    const { problem, objective } = randomProblem(seed, 'optimal', decades);
    const report = solveLowered(problem);
    expect(report.status, `seed ${seed}`).toBe('optimal');
    expect(distance([report.objective!], [objective]), `seed ${seed}`).toBeLessThan(1e-6);
  }
});

test.each(['infeasible', 'unbounded'] as const)('a lowered file stays %s', (wanted) => {
  for (const seed of range(100, 10))
    expect(solveLowered(randomProblem(seed, wanted).problem).status).toBe(wanted);
});

test.each([1e-8, 1e8])('the old variables keep their places and units, for the eighth root of %d', (y) => {
  const { x } = solveLowered(readCbf(EIGHTH_ROOT.replace('42', String(y))).problem);
  expect(x[0] / y ** (1 / 8)).toBeCloseTo(1, 7);
});

test('so it is for the problems with known answers', () => {
  for (const { file, text, status, objective } of knownProblems()) {
    const report = solveLowered(readCbf(text).problem);
    expect(report.status, file).toBe(status);
    expect(distance([report.objective ?? 0], [objective]), file).toBeLessThan(1e-6);
  }
});

const withCones = (weights: readonly bigint[]): Problem => ({
  sense: 'min',
  objective: affine([]),
  variables: weights.map((weight): Block => ({ kind: 'POW', size: 3, alpha: [weight, 1n] })),
  constraints: [],
  rows: [],
});

test('each distinct α is computed once, and they share one budget of time', () => {
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  const budgets: number[] = [];
  loweredProblem(withCones([2n, 3n, 2n, 4n, 3n]), {
    milliseconds: 900,
    towerFor(alpha, base, milliseconds) {
      budgets.push(milliseconds);
      // The first needs no time, and the others take all that they are given.
      if (budgets.length > 1) now += milliseconds;
      return towerFor(alpha, base, milliseconds);
    },
  });
  clock.mockRestore();
  expect(budgets).toEqual([300, 450, 450]);
});

test('towers that would not fit in memory are refused before any is built', () => {
  const counted = vi.fn(towerFor);
  const problem = withCones(range(0, 5000).map(() => 2n ** 120n));
  expect(() => loweredProblem(problem, { towerFor: counted })).toThrow(/the limit is 500,000/);
  expect(counted).not.toHaveBeenCalled();
});
