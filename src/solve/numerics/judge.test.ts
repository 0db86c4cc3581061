import { describe, expect, test, vi } from 'vitest';
import { readCbf } from '../../formats/cbf/read.ts';
import { cbf, EIGHTH_ROOT } from '../../testing/solving.ts';
import { raysOf } from '../duality.ts';
import { judgePoint, judgeRay, rayError } from './judge.ts';
import { measured } from './measure.ts';
import * as polish from './polish.ts';
import { plainUnits } from './units.ts';

const rootOf = (y: number) => readCbf(EIGHTH_ROOT.replace('42', String(y))).problem;

describe.each([42, 1e-80, 1e80])('the eighth root of %d', (y) => {
  const problem = rootOf(y);
  const root = y ** (1 / 8);
  const exact = { x: [root], duals: [0, root / (8 * y), (7 * root) / 8, -1] };
  const units = plainUnits(problem);
  const measure = (change: object) => measured(problem, { ...exact, ...change }, units);

  test('has no residual at its solution', () => {
    expect(measure({}).error).toBeLessThan(1e-13);
    expect(judgePoint(problem, exact, units).status).toBe('optimal');
  });

  test('shows each fault in its own residual, whatever the size of the optimum', () => {
    expect(measure({ x: [1.001 * root] }).residuals.primal).toBeGreaterThan(1e-4);
    expect(measure({ duals: exact.duals.with(2, root / 2) }).residuals.dual).toBeGreaterThan(0.1);
    expect(measure({ duals: exact.duals.with(3, -0.5) }).residuals.dual).toBeGreaterThan(0.3);
    const { residuals } = measure({ x: [root / 2] });
    expect(residuals.primal).toBe(0);
    expect(residuals.gap).toBeCloseTo(1, 9);
    expect(residuals.complementarity).toBeCloseTo(1, 9);
  });

  test('is not optimal a ten-thousandth short of the optimum', () => {
    expect(judgePoint(problem, { ...exact, x: [0.9999 * root] }, units).status).toBe('inaccurate');
  });

  test('is stopped where a number is not finite', () => {
    expect(judgePoint(problem, { ...exact, x: [NaN] }, units).status).toBe('stopped');
    expect(judgePoint(problem, { ...exact, duals: exact.duals.with(1, Infinity) }, units).status).toBe(
      'stopped',
    );
  });
});

test('a point just outside is polished, and then passes', () => {
  const problem = rootOf(256);
  const duals = [0, 1 / 1024, 7 / 4, -1];
  const { status, solution } = judgePoint(problem, { x: [2.001], duals }, plainUnits(problem));
  expect(status).toBe('optimal');
  expect(solution!.objective).toBeCloseTo(2, 9);
});

describe('a ray', () => {
  /** Maximise x with x ≥ low and x·factor ≤ high. */
  const between = (low: number, factor: number, high: number) =>
    readCbf(
      cbf(
        'VER; 3; OBJSENSE; MAX; VAR; 1 1; F 1; CON; 2 1; L+ 2; OBJACOORD; 1; 0 1; ' +
          `ACOORD; 2; 0 0 1; 1 0 ${-factor}; BCOORD; 2; 0 ${-low}; 1 ${high}`,
      ),
    ).problem;
  const judged = (problem, status, x: number, duals: number[]) =>
    judgeRay(problem, { x: [x], duals: [0, ...duals] }, status, plainUnits(problem));

  test('shows infeasibility when it adds the rows up to −1 ≥ 0', () => {
    const { status, ray } = judged(between(3, 1, 1), 'infeasible', 0, [5, 5]);
    expect([status, ray]).toEqual(['infeasible', { x: [0], duals: [0, 0.5, 0.5] }]);
  });

  test.each([3, 1, 1 - 1e-15])('shows nothing when the rows leave room, or may: 1 ≤ x ≤ %d', (high) => {
    expect(judged(between(1, 1, high), 'infeasible', 0, [1, 1]).status).toBe('inaccurate');
  });

  test('shows unboundedness only if it improves the objective and stays feasible', () => {
    const { status, ray } = judged(between(1, -1, 1), 'unbounded', 4, [0, 0]);
    expect([status, ray]).toEqual(['unbounded', { x: [1], duals: [0, 0, 0] }]);
    expect(judged(between(1, -1, 1), 'unbounded', -4, [0, 0]).status).toBe('inaccurate');
    expect(judged(between(1, 1e-30, 1), 'unbounded', 4, [0, 0]).status).toBe('inaccurate');
  });

  test('is refused if it stays off by a millionth, however much it gains', () => {
    const unpolished = vi.spyOn(polish, 'polished').mockImplementation((_, start) => start);
    const { status } = judged(between(3, 1, 1), 'infeasible', 0, [1, 1.000001]);
    unpolished.mockRestore();
    expect(status).toBe('inaccurate');
  });

  test('has an error that is relative to its own terms', () => {
    const rays = raysOf(between(3, 1, 1), 'infeasible');
    expect(rayError(rays, [0, 1e-20, 1e-20])).toBe(0);
    expect(rayError(rays, [0, 3e-20, 1e-20])).toBeCloseTo(0.5, 9);
  });

  test('is refused where its cone is broken beyond mending', () => {
    const problem = rootOf(42);
    const { status } = judgeRay(problem, { x: [1], duals: [0, 0, 0, 0] }, 'unbounded', plainUnits(problem));
    expect(status).toBe('inaccurate');
  });
});
