import { expect, test } from 'vitest';
import { readCbf } from '../../formats/cbf/read.ts';
import { EIGHTH_ROOT } from '../../testing/solving.ts';
import { outside, residualsOf, worstOf } from './residuals.ts';

const { problem } = readCbf(EIGHTH_ROOT);
const root = 42 ** (1 / 8);
const exact = { x: [root], duals: [0, root / (8 * 42), (7 * root) / 8, -1] };

test('the exact solution has no residual', () => {
  expect(worstOf(residualsOf(problem, exact))).toBeLessThan(1e-14);
});

test('each fault shows in its own residual', () => {
  expect(residualsOf(problem, { ...exact, x: [2] }).primal).toBeGreaterThan(1e-3);
  expect(residualsOf(problem, { ...exact, duals: exact.duals.with(2, 1) }).dual).toBeGreaterThan(1e-3);
  expect(residualsOf(problem, { ...exact, duals: exact.duals.with(3, -0.5) }).dual).toBeGreaterThan(0.3);
  const short = residualsOf(problem, { ...exact, x: [1] });
  expect(short.primal).toBe(0);
  expect(short.gap).toBeCloseTo(root - 1, 12);
  expect(short.complementarity).toBeCloseTo(root - 1, 12);
  expect(worstOf(residualsOf(problem, { ...exact, x: [NaN] }))).toBe(Infinity);
});

test('QR has its factor of two, and is its own dual', () => {
  for (const side of ['primal', 'dual'] as const) {
    expect(outside({ kind: 'QR', size: 3 }, side, [1, 2, 1.99])).toBe(0);
    expect(outside({ kind: 'QR', size: 3 }, side, [1, 2, 2.01])).toBeGreaterThan(0);
  }
});

test('F and L= are dual to each other', () => {
  const violations = (['F', 'L='] as const).flatMap((kind) =>
    (['primal', 'dual'] as const).map((side) => outside({ kind, size: 1 }, side, [-3])),
  );
  expect(violations).toEqual([0, 3, 3, 0]);
});
