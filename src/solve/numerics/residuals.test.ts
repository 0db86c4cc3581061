import { expect, test } from 'vitest';
import { curvedViolation, violationsOf, worstOf } from './residuals.ts';

const ONES = [1, 1, 1];

test('QR has its factor of two', () => {
  expect(curvedViolation({ kind: 'QR', size: 3 }, [1, 2, 1.99], ONES)).toBe(0);
  expect(curvedViolation({ kind: 'QR', size: 3 }, [1, 2, 2.01], ONES)).toBeGreaterThan(1e-3);
});

test('the dual power cone is larger than the cone', () => {
  const cone = { size: 3, alpha: [1n, 1n] };
  expect(curvedViolation({ ...cone, kind: 'POW' }, [1, 1, -1.9], ONES)).toBeGreaterThan(0.4);
  expect(curvedViolation({ ...cone, kind: 'POW*' }, [1, 1, -1.9], ONES)).toBe(0);
});

test('a negative factor, or a negative simple base, is outside', () => {
  const cone = { kind: 'POW', size: 3, alpha: [1n, 1n] } as const;
  expect(curvedViolation(cone, [-0.1, 1, 0], ONES)).toBeGreaterThanOrEqual(0.1);
  expect(curvedViolation({ ...cone, simple: true }, [1, 1, -0.1], ONES)).toBeGreaterThanOrEqual(0.1);
  expect(curvedViolation(cone, [1, 1, -0.1], ONES)).toBe(0);
});

test('a factor just below zero is outside by no more than that', () => {
  expect(curvedViolation({ kind: 'POW', size: 3, alpha: [1n, 1n] }, [-1e-9, 1, 0], ONES)).toBeLessThan(2e-9);
});

test('each linear cone is broken on its own side, by a share of the scale', () => {
  const variables = (['F', 'L=', 'L+', 'L-'] as const).map((kind) => ({ kind, size: 2 }));
  const objective = { variables: [], coefficients: [], constant: 0 };
  const problem = { sense: 'min', objective, variables, constraints: [], rows: [] } as const;
  const values = variables.flatMap(() => [-3, 1]);
  expect(violationsOf(problem, values, new Array(8).fill(2))).toEqual([0, 0, 1.5, 0.5, 1.5, 0, 0, 0.5]);
});

test('a residual that is no number is the worst', () => {
  expect(worstOf({ primal: 0, dual: NaN, gap: 0, complementarity: 0 })).toBe(Infinity);
});
