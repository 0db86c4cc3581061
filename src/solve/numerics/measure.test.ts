import { expect, test } from 'vitest';
import { readProblem } from '../../formats/problem.ts';
import { measured } from './measure.ts';
import { plainUnits } from './units.ts';

/** For a linear model, whose variables are free. */
function residualsAt(model: string, x: number[], rowDuals: number[]) {
  const { problem } = readProblem(model);
  return measured(problem, { x, duals: [...x.map(() => 0), ...rowDuals] }, plainUnits(problem)).residuals;
}

test('an error that is small in its row counts for what it is worth in a small optimum', () => {
  const { primal } = residualsAt('maximize x - y\nx <= 1000001\ny >= 1000000', [1000001.1, 1e6], [1, 1]);
  expect(primal).toBeCloseTo(0.1 / 1.1, 6);
});

test('a dual of the wrong sign counts, even on a row that it is worth nothing on', () => {
  expect(residualsAt('maximize x\nx <= 1\nx >= 1', [1], [0.5, -0.5]).dual).toBeGreaterThan(0.1);
});

test('slack in two linear rows cannot cancel', () => {
  const { complementarity } = residualsAt('maximize x + y\nx <= 1\ny <= 1', [0.5, 1.5], [1, 1]);
  expect(complementarity).toBeCloseTo(0.5, 9);
});

test('an optimum of exactly 0 holds the constraints to every digit, and a problem with no objective does not', () => {
  const rows = '\nx >= 0\ny = 1';
  expect(residualsAt(`minimize x${rows}`, [0, 1 + 1e-9], [1, 0]).primal).toBeGreaterThan(1e-3);
  expect(residualsAt(`minimize 0${rows}`, [0, 1 + 1e-9], [0, 0]).primal).toBeLessThan(1e-8);
});
