import { describe, expect, test } from 'vitest';
import { BASES } from '../../cone/weights.ts';
import { readLets } from '../../notation/model/lets.ts';
import { readModel } from '../../notation/model/read.ts';
import { distance, solve } from '../../testing/solving.ts';
import { namedAnswer } from '../model/answer.ts';
import { compile } from '../model/compile.ts';
import { predictedChange } from '../sensitivity.ts';
import { absolutePower } from './absolute-power.ts';
import { budget } from './budget.ts';
import { eighthRoot } from './eighth-root.ts';
import type { Example, Numbers, Played } from './example.ts';
import { GALLERY } from './index.ts';
import { infeasible } from './infeasible.ts';
import { modelOf } from './model.ts';
import { regression } from './regression.ts';
import { vectorBase } from './vector-base.ts';

const PLAYED: Played = { alpha: [3n, 0n, 5n, 6n], base: 'norm' };
const AS_IN_THE_PAGE = { solvers: ['traced', 'clarabel'], direct: true } as const;

function posed(example: Example, numbers: Numbers, played = PLAYED) {
  const shape = { ...played, alpha: example.alpha?.(numbers) ?? played.alpha };
  const text = modelOf(example, numbers, shape);
  const lets = Object.fromEntries(readLets(text).map(({ name, value }) => [name, value]));
  return { ...compile(readModel(text), { shape }), lets, alpha: shape.alpha };
}

describe.each(GALLERY)('$name', (example) => {
  const initial = Object.entries(posed(example, {}).lets);

  test('has the α that it says, and matches its closed form and the direct check', () => {
    const moves = initial.flatMap(([name, value]) =>
      (example.ranges?.[name] ?? [value / 2, 2 * value]).map((end) => ({ [name]: end })),
    );
    for (const [i, numbers] of [{}, {}, ...moves].entries()) {
      const { problem, legend, lets, alpha } = posed(example, numbers, { ...PLAYED, base: BASES[i % 2] });
      const { status, objective, cones, direct } = solve(problem, AS_IN_THE_PAGE);
      const label = JSON.stringify(numbers);
      expect(cones[0].block.alpha, label).toEqual(alpha);
      expect(example === infeasible ? ['optimal', 'infeasible'] : ['optimal'], label).toContain(status);
      expect(['agree', 'not-unique'], label).toContain(direct!.verdict);
      const wanted = example.closedForm?.(lets, alpha);
      if (!wanted) continue;
      const { s, t } = cones[0].solution!;
      const { x, z } = legend.origins[0].names;
      const dual = [...x, ...z.match(/\w+/g)!].map((name) => wanted.dual[name]);
      expect(distance([objective!], [wanted.objective], 1e-3), label).toBeLessThan(1e-7);
      expect(distance([...s, ...t], dual), label).toBeLessThan(1e-4);
    }
  });

  test('has duals that predict a small change of each number', () => {
    const start: Numbers = example === infeasible ? { D: 1 } : {};
    const { problem: before, lets } = posed(example, start);
    const report = solve(before);
    for (const [name, value] of Object.entries(lets)) {
      const after = posed(example, { ...start, [name]: Number((1.001 * value).toPrecision(6)) }).problem;
      const change = solve(after).objective! - report.objective!;
      expect(distance([predictedChange(before, after, report)!], [change], 1e-3), name).toBeLessThan(0.02);
    }
  });
});

test.each([
  [eighthRoot, { y: 256 }, 2],
  [absolutePower, { p: 3, x: -2 }, 8],
  [vectorBase, { x1: 2, x2: 2, x3: 2 }, 6],
])('the numbers of a link of version 1.0 keep their meaning: %#', (example, numbers, objective) => {
  expect(solve(posed(example, numbers).problem).objective).toBeCloseTo(objective, 6);
});

test.each([[[1n]], [[1n, 0n]], [[1n, 2n, 3n, 4n, 5n]]])('the budget has the very cone %s', (alpha) => {
  expect(posed(budget, {}, { alpha, base: 'simple' }).problem.constraints[0]).toMatchObject({
    alpha,
    simple: true,
  });
});

test('the infeasible problem turns feasible at the demand that its note gives', () => {
  expect(solve(posed(infeasible, { B: 1, D: 0.53 }).problem).status).toBe('infeasible');
  expect(solve(posed(infeasible, { B: 1, D: 0.529 }).problem).status).toBe('optimal');
});

test('regression with p = 2 is least squares', () => {
  const { problem, legend, lets } = posed(regression, { p: 2 });
  const { m, c } = namedAnswer(problem, legend, solve(problem, AS_IN_THE_PAGE)).values;
  const { points } = regression.plot!;
  const misses = points.map(({ x, y }) => m * lets[x] + c - lets[y]);
  // The normal equations: the misses are orthogonal to 1 and to a.
  expect(misses.reduce((total, miss) => total + miss)).toBeCloseTo(0, 4);
  expect(misses.reduce((total, miss, j) => total + miss * lets[points[j].x], 0)).toBeCloseTo(0, 3);
});
