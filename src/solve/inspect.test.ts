import fc from 'fast-check';
import { expect, test } from 'vitest';
import { shares } from '../cone/weights.ts';
import { readCbf } from '../formats/cbf/read.ts';
import { decompose } from '../strategies/decompose.ts';
import { powersOfTwo } from '../strategies/powers-of-two.ts';
import { playStrategy } from '../strategies/strategy.ts';
import { atlas } from '../testing/atlas.ts';
import { anyGame, SEEDED } from '../testing/random-play.ts';
import { distance, EIGHTH_ROOT, solve } from '../testing/solving.ts';
import type { Game } from '../tower/tower.ts';
import { affine, constant, variable } from './affine.ts';
import { inspect } from './inspect.ts';
import type { Problem } from './problem.ts';
import { SOLVER_NAMES, type SolverName } from './solvers/solver.ts';

/** Maximises cᵀz with x fixed, through this very game. The optimum is ‖c‖·x^β, and t is −c. */
function expectClosedForm(game: Game, x: readonly number[], c: readonly number[], solver: SolverName): void {
  const { alpha, base } = game;
  const problem: Problem = {
    sense: 'max',
    objective: affine(c.map((value, j) => [j, value])),
    variables: [{ kind: 'F', size: c.length }],
    constraints: [{ kind: 'POW', size: x.length + c.length, alpha, simple: base === 'simple' }],
    rows: [...x.map(constant), ...c.map((_, j) => variable(j))],
  };
  const beta = shares(alpha);
  const optimum = x.reduce((product, value, i) => product * value ** beta[i], Math.hypot(...c));
  const dual = [...x.map((value, i) => (beta[i] * optimum) / value), ...c.map((value) => -value)];

  const report = solve(problem, { towerFor: () => game, solvers: [solver] });
  expect(report.status).toBe('optimal');
  expect(report.objective! / optimum).toBeCloseTo(1, 7);
  expect(distance(report.rowDuals, dual)).toBeLessThan(1e-4);

  // Rule by rule comes to the same as the sum over the leaves.
  const { cones } = inspect(report.cones[0])!;
  const { s, t } = cones[0].dual;
  expect(distance([...x.map((_, i) => s.get(i) ?? 0), ...t], report.rowDuals)).toBeLessThan(1e-6);
  for (const cone of cones) {
    expect(cone.membership.inside).toBe(true);
    expect(Math.abs(cone.complementarity) / optimum).toBeLessThan(1e-6);
  }
}

const tenths = fc.integer({ min: 2, max: 50 }).map((n) => n / 10);
const signedTenths = fc.tuple(tenths, fc.boolean()).map(([size, negative]) => (negative ? -size : size));

test.each(SOLVER_NAMES)('%s: the duals through any game match the closed form', (solver) => {
  const met = new Set<string>();
  const property = fc.property(
    anyGame,
    fc.array(tenths, { minLength: 6, maxLength: 6 }),
    fc.array(signedTenths, { minLength: 1, maxLength: 3 }),
    ({ game, tower }, x, anyCost) => {
      const { alpha, base } = game;
      const moves = [...game.moves, ...playStrategy(powersOfTwo, tower).moves];
      const c = base === 'simple' ? [Math.abs(anyCost[0])] : anyCost;
      expectClosedForm({ alpha, base, moves }, x.slice(0, alpha.length), c, solver);
      met.add(base).add(c.length > 1 ? 'vector z' : c[0] > 0 ? 'positive z' : 'negative z');
      if (alpha.includes(0n)) met.add('zero weight');
      for (const { rule } of moves) met.add(rule);
    },
  );
  fc.assert(property, { ...SEEDED, numRuns: 100 });
  expect([...met]).toEqual(
    expect.arrayContaining(['simple', 'norm', 'vector z', 'negative z', 'zero weight', 'share', 'expand']),
  );
});

test('the duals through minimal towers, which share, match the closed form', () => {
  let shared = 0;
  const weights = fc.array(fc.noBias(fc.bigInt(1n, 14n)), { minLength: 3, maxLength: 4 });
  const property = fc.property(weights, fc.constantFrom('simple', 'norm'), (alpha, base) => {
    const { game, tower } = decompose(alpha, { base, steps: 1 }, () => atlas);
    if (tower.replaced.size > 0) shared++;
    expectClosedForm(
      game,
      [2, 0.5, 7, 3].slice(0, alpha.length),
      base === 'simple' ? [1] : [-1, 2],
      'clarabel',
    );
  });
  fc.assert(property, { ...SEEDED, numRuns: 60 });
  expect(shared).toBeGreaterThan(5);
});

test('the recovered dual converges along the iterates', () => {
  const { cones, log } = solve(readCbf(EIGHTH_ROOT).problem, { solvers: ['traced'] });
  const errors = log.map(({ ite }) =>
    Math.abs(inspect(cones[0], ite)!.cones[0].dual.s.get(1)! - 1.3960925653),
  );
  expect(errors[0]).toBeGreaterThan(0.1);
  expect(errors.at(-1)).toBeLessThan(1e-6);
  expect(inspect(cones[0], log.length)).toBeUndefined();
});
