import { describe, expect, test, vi } from 'vitest';
import { readCbf } from '../formats/cbf/read.ts';
import { portfolio } from '../testing/portfolio.ts';
import { randomProblem } from '../testing/random-problem.ts';
import { cbf, distance, EIGHTH_ROOT, knownProblems, solve, towerFor } from '../testing/solving.ts';
import { homogeneous, transposedProduct, valueAt } from './affine.ts';
import { worstOf } from './numerics/residuals.ts';
import { signOf, sizeOf } from './problem.ts';
import { clarabel } from './solvers/clarabel.ts';
import { SOLVER_NAMES } from './solvers/solver.ts';
import { dot, largest, plus, range } from './vectors.ts';

const problemOf = (text: string) => readCbf(text).problem;

const SLIDES_DUAL = [0.0047486142, 1.3960925653, -1];

describe.each(SOLVER_NAMES)('%s', (name) => {
  const options = { solvers: [name] };

  test('solves the eighth root as the slides do', () => {
    const { status, solver, objective, rowDuals, residuals } = solve(problemOf(EIGHTH_ROOT), options);
    expect([status, solver]).toEqual(['optimal', name]);
    expect(objective!.toFixed(8)).toBe('1.59553436');
    expect(Math.abs(objective! - 42 ** (1 / 8))).toBeLessThan(1e-9);
    expect(distance(rowDuals, SLIDES_DUAL)).toBeLessThan(1e-6);
    expect(residuals!.complementarity * objective!).toBeLessThan(name === 'traced' ? 1e-8 : 3.4e-8);
  });

  test.each(range(-8, 17))('takes the eighth root of 1e%i, with every digit of a small dual', (power) => {
    const { status, objective, rowDuals } = solve(
      problemOf(EIGHTH_ROOT.replace('42', `1e${power}`)),
      options,
    );
    const root = 10 ** (power / 8);
    const wanted = [root / 8 / 10 ** power, (7 * root) / 8, -1];
    expect(status).toBe('optimal');
    expect(objective! / root).toBeCloseTo(1, 8);
    rowDuals.forEach((dual, i) => expect(dual / wanted[i]).toBeCloseTo(1, 4));
  });

  test.each([0, 4])('finds the known optimum of random problems with units up to 1e%i', (decades) => {
    for (const seed of range(0, 40)) {
      const { problem, objective } = randomProblem(seed, 'optimal', decades);
      const report = solve(problem, options);
      expect(report.status, `seed ${seed}`).toBe('optimal');
      expect(distance([report.objective!], [objective]), `seed ${seed}`).toBeLessThan(1e-6);
    }
  });

  test('proves random problems infeasible', () => {
    for (const seed of range(0, 20)) {
      const { problem } = randomProblem(seed, 'infeasible');
      const { status, objective, certificate } = solve(problem, options);
      expect([status, objective], `seed ${seed}`).toEqual(['infeasible', null]);
      const { rowDuals: y, variableDuals: s } = certificate!;
      const b = problem.rows.map((row) => row.constant);
      expect(dot(b, y)).toBeCloseTo(-1, 9);
      expect(largest(plus(transposedProduct(problem.rows, y, s.length), s))).toBeLessThan(1e-6);
    }
  });

  test('proves random problems unbounded', () => {
    for (const seed of range(0, 20)) {
      const { problem } = randomProblem(seed, 'unbounded');
      const { status, certificate } = solve(problem, options);
      expect(status, `seed ${seed}`).toBe('unbounded');
      expect(signOf(problem) * valueAt(homogeneous(problem.objective), certificate!.x)).toBeCloseTo(-1, 9);
    }
  });

  test('gives the known answers', () => {
    for (const { file, text, status, objective } of knownProblems()) {
      const report = solve(problemOf(text), options);
      expect(report.status, file).toBe(status);
      expect(distance([report.objective ?? 0], [objective]), file).toBeLessThan(1e-6);
    }
  });
});

/** One power cone on the variables, and these further blocks. */
const onCone = (weights: readonly number[], rest: string) =>
  problemOf(
    cbf(
      `VER; 3; POWCONES; 1 ${weights.length}; ${weights.length}; ${weights.join(';')}; OBJSENSE; MAX; ` +
        `VAR; ${weights.length + 1} 1; @0:POW ${weights.length + 1}; ${rest}`,
    ),
  );

describe('the status', () => {
  const firstFixedAt = (value: number) =>
    `CON; 1 1; L= 1; OBJACOORD; 1; 2 1; ACOORD; 1; 0 0 1; BCOORD; 1; 0 ${-value}`;

  test.each([[[1, 1]], [[7, 1]], [[500, 1]]])(
    'is unbounded where z grows only as a root, for %j',
    (weights) => {
      expect(solve(onCone(weights, firstFixedAt(2)))).toMatchObject({ status: 'unbounded', objective: null });
    },
  );

  test('is not unbounded where one entry holds z at zero, however far the other grows', () => {
    expect(solve(onCone([1, 7], firstFixedAt(0)))).toMatchObject({ status: 'optimal', objective: 0 });
  });

  test('is infeasible where there is a ray but no point', () => {
    expect(solve(onCone([1, 2], firstFixedAt(-1).replace('2 1; ACOORD', '1 1; ACOORD'))).status).toBe(
      'infeasible',
    );
  });

  test('is never infeasible just because the data is huge', () => {
    for (const y of ['1e100', '1e200', '1e308'])
      expect(solve(problemOf(EIGHTH_ROOT.replace('42', y))).status).not.toBe('infeasible');
  });

  test.each(['optimal', 'infeasible', 'unbounded'] as const)(
    'does not take a solver’s word for %s',
    (claim) => {
      const liar = vi.spyOn(clarabel, 'solve').mockImplementation(({ cost, rows }) => {
        const point = { x: cost.map(() => 0), y: rows.map(() => 0) };
        return { claim, point, iterations: 1, trace: [] };
      });
      const [alone, withFallback] = [{ solvers: ['clarabel'] as const }, {}].map((options) =>
        solve(problemOf(EIGHTH_ROOT), options),
      );
      liar.mockRestore();
      expect(alone.status).toBe('inaccurate');
      expect(withFallback).toMatchObject({ status: 'optimal', solver: 'traced' });
    },
  );

  test('is stopped at once when the solver runs out of memory', () => {
    const full = vi.spyOn(clarabel, 'solve').mockReturnValue({ claim: 'aborted', iterations: 0, trace: [] });
    const report = solve(problemOf(EIGHTH_ROOT), { solvers: ['clarabel'], direct: true });
    const calls = full.mock.calls.length;
    full.mockRestore();
    expect([report.status, calls]).toEqual(['stopped', 1]);
  });

  test('is stopped when the solver gives nothing', () => {
    const mute = vi.spyOn(clarabel, 'solve').mockReturnValue({ claim: 'stalled', iterations: 0, trace: [] });
    const report = solve(problemOf(EIGHTH_ROOT), { solvers: ['clarabel'] });
    mute.mockRestore();
    expect(report).toMatchObject({ status: 'stopped', objective: null, x: [] });
  });
});

test('a cone that hardly counts in the objective still gets its own dual', () => {
  const text = cbf(
    'VER; 3; POWCONES; 1 2; 2; 2; 3; OBJSENSE; MAX; VAR; 2 1; F 2; CON; 6 2; @0:POW 3; @0:POW 3; ' +
      'OBJACOORD; 2; 0 1; 1 1; ACOORD; 2; 2 0 1; 5 1 1; BCOORD; 4; 0 1e8; 1 1e8; 3 1e-8; 4 1e-8',
  );
  const { status, cones } = solve(problemOf(text));
  const { s, t } = cones[1].solution!;
  expect(status).toBe('optimal');
  expect(t[0]).toBeCloseTo(-1, 6);
  expect((s[0] / 0.4) ** 0.4 * (s[1] / 0.6) ** 0.6).toBeGreaterThan(1 - 1e-6);
});

test('an unused variable of tiny weight does not spoil the units', () => {
  const rest = 'CON; 2 1; L- 2; OBJACOORD; 1; 2 1; ACOORD; 2; 0 0 1; 1 2 1; BCOORD; 2; 0 -40; 1 -2';
  const { status, objective } = solve(onCone([99991, 1], rest));
  expect(status).toBe('optimal');
  expect(objective).toBeCloseTo(2, 6);
});

test('a problem without variables has its constant for an optimum', () => {
  const report = solve(problemOf(cbf('VER; 1; OBJSENSE; MIN; VAR; 0 0; OBJBCOORD; 5')));
  expect(report).toMatchObject({ status: 'optimal', objective: 5, x: [] });
});

test('a large problem goes to Clarabel, in one run and with one tower', () => {
  const problem = portfolio(100);
  const counted = vi.fn(towerFor);
  const report = solve(problem, { towerFor: counted, solvers: ['traced', 'clarabel'] });
  expect(report).toMatchObject({ status: 'optimal', solver: 'clarabel', runs: 1 });
  expect(report.variableDuals).toHaveLength(sizeOf(problem.variables));
  expect(worstOf(report.residuals!)).toBeLessThan(1e-7);
  expect(counted).toHaveBeenCalledOnce();
  expect(() => solve(problem, { solvers: ['traced'] })).toThrow(/takes up to 500 second-order cones/);
});

test('the log of the traced solver runs down to the optimum', () => {
  const { log, iterations, objective } = solve(problemOf(EIGHTH_ROOT), { solvers: ['traced'] });
  expect(log.map((line) => line.ite)).toEqual(range(0, iterations + 1));
  log.slice(1).forEach((line, i) => expect(line.mu).toBeLessThan(log[i].mu));
  const { pobj, dobj, prstatus } = log.at(-1)!;
  expect(distance([pobj, dobj], [objective!, objective!])).toBeLessThan(1e-9);
  expect(prstatus).toBeCloseTo(1, 2);
});

test('the direct check tells a dual that is not unique from a fault', () => {
  // The same cone twice, once as P(1, 7) and once with its weights split.
  const text = cbf(
    'VER; 3; POWCONES; 2 5; 2; 1; 7; 3; 1; 3; 4; OBJSENSE; MAX; VAR; 1 1; F 1; CON; 7 2; @0:POW 3; @1:POW 4; ' +
      'OBJACOORD; 1; 0 1; ACOORD; 2; 2 0 1; 6 0 1; BCOORD; 5; 0 42; 1 1; 3 42; 4 1; 5 1',
  );
  expect(solve(problemOf(text), { direct: true }).direct!.verdict).toBe('not-unique');
  expect(solve(problemOf(EIGHTH_ROOT), { direct: true }).direct!.verdict).toBe('agree');
});

test('where no dual exists, the direct check compares the optimum alone', () => {
  const { direct } = solve(problemOf(EIGHTH_ROOT.replace('42', '0')), { solvers: ['traced'], direct: true });
  expect(direct).toMatchObject({ verdict: 'agree', difference: undefined });
});
