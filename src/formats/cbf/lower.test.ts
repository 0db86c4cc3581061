import { expect, test } from 'vitest';
import { range } from '../../solve/vectors.ts';
import { randomProblem } from '../../testing/random-problem.ts';
import { cbf, distance, EIGHTH_ROOT, solve, towerFor } from '../../testing/solving.ts';
import { loweredCbf } from './lower.ts';
import { readCbf, readMixedCbf } from './read.ts';

const lowered = (text: string) => loweredCbf(readMixedCbf(text), { towerFor });

/** Integers, and exponential cones among the variables and the rows, on both sides of a power cone. */
const MIXED = cbf(
  'VER; 3; POWCONES; 1 2; 2; 1; 7; OBJSENSE; MAX; VAR; 5 3; F 2; L+ 0; EXP* 3; INT; 2; 1; 4; ' +
    'CON; 11 5; EXP 3; L= 0; @0:POW 3; F 2; EXP 3; OBJACOORD; 1; 0 1; ' +
    'ACOORD; 5; 0 1 2; 5 0 1; 6 0 9; 8 2 3; 10 3 4; BCOORD; 4; 1 1; 3 42; 4 1; 7 5',
);

test('the rows of a power cone become empty L+ rows, and the rest keep their numbers', () => {
  const { problem } = readCbf(lowered(EIGHTH_ROOT));
  expect(problem.constraints[0]).toEqual({ kind: 'L+', size: 3 });
  expect(problem.rows.slice(0, 3)).toEqual(Array(3).fill({ variables: [], coefficients: [], constant: 0 }));
});

test('a lowered file has no F row, and the same optimum', () => {
  for (const seed of range(100, 20)) {
    const { problem, objective } = randomProblem(seed, 'optimal', 2);
    const read = readCbf(loweredCbf({ problem }, { towerFor })).problem;
    expect(read.constraints.map(({ kind }) => kind)).not.toContain('F');
    expect(distance([solve(read).objective!], [objective]), `seed ${seed}`).toBeLessThan(1e-6);
  }
});

test('integers and exponential cones pass through, and cones of size 0 do not', () => {
  const text = lowered(MIXED);
  expect(text).toMatch(/^VER\n2\n/);
  expect(text).toMatch(/VAR\n\d+ 3\nF 2\nEXP\* 3\nF \d+\n\nINT\n2\n1\n4\n/);
  expect(text).toMatch(/CON\n\d+ \d+\nEXP 3\nL\+ 3\nL\+ 2\nEXP 3\nQ /);
  const before = readMixedCbf(MIXED).problem.rows;
  const after = readMixedCbf(text).problem.rows;
  for (const row of [0, 1, 2, 8, 9, 10]) expect(after[row]).toEqual(before[row]);
});

test.each([
  ['INT; 2; 1; 4', 'INT; 2; 1; 5', /^Line 18: There is no variable 5/],
  ['F 2; L+ 0; EXP* 3', 'F 1; L+ 0; EXP* 4', /^Line 14: EXP\* needs a size of 3, but has 4/],
  ['INT; 2; 1; 4', 'PSDVAR; 1; 2', /PSDVAR \(semidefinite matrices\) is not supported/],
])('“%s” as “%s” is refused', (from, to, message) => {
  expect(() => lowered(MIXED.replace(cbf(from), cbf(to)))).toThrow(message);
});
