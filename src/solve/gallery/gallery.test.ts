import { renderToString } from 'katex';
import { describe, expect, test } from 'vitest';
import { BASES } from '../../cone/weights.ts';
import { sliderValue } from '../../testing/slider.ts';
import { distance, solve } from '../../testing/solving.ts';
import { sizeOf } from '../problem.ts';
import { predictedChange } from '../sensitivity.ts';
import { settingFor, type Example, type Numbers } from './example.ts';
import { GALLERY } from './index.ts';
import { infeasible } from './infeasible.ts';
import { regression } from './regression.ts';

const PLAYED = { alpha: [3n, 0n, 5n, 6n], base: 'norm' } as const;
const AS_IN_THE_PAGE = { solvers: ['traced', 'clarabel'], direct: true } as const;

const problemFor = (example: Example, edits: Numbers) => example.build(settingFor(example, edits, PLAYED));

describe.each(GALLERY)('$name', (example) => {
  const fields = example.fields(PLAYED.alpha);

  test('matches its closed form and the direct check, from end to end of each slider', () => {
    const moves = fields.flatMap((field) =>
      [0, 0.4, 1].map((at) => ({ [field.key]: sliderValue(field, at) })),
    );
    for (const [i, edits] of [{}, ...moves].entries()) {
      const setting = settingFor(example, edits, { ...PLAYED, base: BASES[i % 2] });
      const { status, objective, cones, direct } = solve(example.build(setting), AS_IN_THE_PAGE);
      const label = JSON.stringify(edits);
      expect(example === infeasible ? ['optimal', 'infeasible'] : ['optimal'], label).toContain(status);
      expect(['agree', 'not-unique'], label).toContain(direct!.verdict);
      const wanted = example.closedForm?.(setting);
      if (!wanted) continue;
      const { s, t } = cones[0].solution!;
      expect(distance([objective!], [wanted.objective], 1e-3), label).toBeLessThan(1e-8);
      expect(distance([...s, ...t], [...wanted.s, ...wanted.t]), label).toBeLessThan(1e-5);
    }
  });

  test('has duals that predict a small change of each number', () => {
    const start: Numbers = example === infeasible ? { D: 1 } : {};
    const before = problemFor(example, start);
    const report = solve(before);
    for (const { key, initial } of fields) {
      const after = problemFor(example, {
        ...start,
        [key]: Number((1.001 * (start[key] ?? initial)).toPrecision(6)),
      });
      const change = solve(after).objective! - report.objective!;
      expect(distance([predictedChange(before, after, report)!], [change], 1e-3), key).toBeLessThan(0.02);
    }
  });

  test('is typeset, and names each variable', () => {
    const setting = settingFor(example, {}, PLAYED);
    expect(renderToString(example.statement(setting), { displayMode: true })).toContain('katex-display');
    expect(example.variableNames(setting)).toHaveLength(sizeOf(example.build(setting).variables));
  });

  test('refuses a number beyond its limits, by name', () => {
    const [{ key }] = fields;
    for (const value of [NaN, 1e300])
      expect(() => settingFor(example, { [key]: value }, PLAYED)).toThrow(`${key} must be a number from`);
  });
});

test('the infeasible problem turns feasible at the demand that its note gives', () => {
  expect(solve(problemFor(infeasible, { B: 1, D: 0.53 })).status).toBe('infeasible');
  expect(solve(problemFor(infeasible, { B: 1, D: 0.529 })).status).toBe('optimal');
});

test('regression with p = 2 is least squares', () => {
  const { numbers } = settingFor(regression, { p: 2 }, PLAYED);
  const { points, line } = regression.plot!;
  const { slope, intercept } = line(solve(problemFor(regression, numbers), AS_IN_THE_PAGE).x);
  const misses = points.map(({ x, y }) => slope * numbers[x] + intercept - numbers[y]);
  // The normal equations: the misses are orthogonal to 1 and to a.
  expect(misses.reduce((total, miss) => total + miss)).toBeCloseTo(0, 4);
  expect(misses.reduce((total, miss, j) => total + miss * numbers[points[j].x], 0)).toBeCloseTo(0, 3);
});
