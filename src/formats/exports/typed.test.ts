// Exports of an inequality that was typed.
import fc from 'fast-check';
import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { BASES } from '../../cone/weights.ts';
import { solve } from '../../library/index.ts';
import { baseFor, readAlpha } from '../../notation/read-alpha.ts';
import { readWritten } from '../../notation/tower/read-written.ts';
import { affine } from '../../solve/affine.ts';
import { powersOfTwo } from '../../strategies/powers-of-two.ts';
import { playStrategy } from '../../strategies/strategy.ts';
import { SEEDED } from '../../testing/random-play.ts';
import { score } from '../../tower/leaves.ts';
import { pastedTower } from '../../tower/pasted.ts';
import { newTower } from '../../tower/tower.ts';
import { readCbf } from '../cbf/read.ts';
import { writeCbf } from '../cbf/write.ts';
import { cbf } from './cbf.ts';
import { cvxpy } from './cvxpy.ts';
import { fileNameOf } from './file-name.ts';
import { jump } from './jump.ts';
import { latex } from './latex.ts';
import { towerLines } from './text.ts';

function typed(text, base = undefined) {
  const { alpha, names, inequality, ...form } = readAlpha(text);
  const { tower } = playStrategy(powersOfTwo, newTower(alpha, baseFor(form, base), names));
  return { tower, inequality };
}

function written(exporter, text, base = undefined) {
  const { tower, inequality } = typed(text, base);
  return exporter.write(tower, 'second-order', { inequality });
}

// Each with the margins that must all be ≥ 0. A root of a negative is NaN, which is not.
const INEQUALITIES = [
  ['3 t >= x^3/y^2', ({ t, x, y }) => [3 * t - x ** 3 / y ** 2, x, y]],
  ['Y - 1 <= 2 K^0.3 L^0.7', ({ Y, K, L }) => [2 * K ** 0.3 * L ** 0.7 - Y + 1]],
  ['t <= x^0.3', ({ t, x }) => [x ** 0.3 - t]],
  ['t >= abs(2x - a)^1.5', ({ t, x, a }) => [t - Math.abs(2 * x - a) ** 1.5]],
  ['5 s >= x^-2', ({ s, x }) => [5 * s - x ** -2, x]],
  ['u^2 s >= norm([a, b - 1])^3', ({ u, s, a, b }) => [u * u * s - Math.hypot(a, b - 1) ** 3, u, s]],
  ['t sqrt(w) >= x^2 sqrt(w)', ({ t, w, x }) => [t - x * x, w]],
];

describe.each(BASES)('on a %s base', (base) => {
  test.each(INEQUALITIES)('the model of %s allows just the points that it does', (text, margins) => {
    const { variables } = typed(text).inequality;
    const { problem } = readCbf(written(cbf, text, base));
    const coordinate = fc.noBias(fc.integer({ min: -10, max: 30 })).map((tenths) => tenths / 10);
    const seen = new Set();
    const property = fc.property(fc.tuple(...variables.map(() => coordinate)), (point) => {
      const values = margins(Object.fromEntries(variables.map((name, i) => [name, point[i]])));
      fc.pre(!point.includes(0) && !values.some((margin) => Math.abs(margin) < 0.01));
      const fixed = writeCbf({
        ...problem,
        constraints: [...problem.constraints, { kind: 'L=', size: point.length }],
        rows: [...problem.rows, ...point.map((value, i) => affine([[i, 1]], -value))],
      });
      const { status } = solve(fixed);
      seen.add(status);
      expect(status).toBe(values.every((margin) => margin > 0) ? 'optimal' : 'infeasible');
    });
    fc.assert(property, { ...SEEDED, numRuns: 30 });
    expect(seen.size).toBe(2);
  });
});

test.each(INEQUALITIES)('%s is pasted back from its text and its LaTeX', (text) => {
  const { tower, inequality } = typed(text);
  for (const printed of [towerLines(tower, { inequality }).join('\n'), written(latex, text)]) {
    const { alpha, base, count } = pastedTower(readWritten(printed));
    expect([alpha.toSorted(), base, count], printed).toEqual([
      tower.alpha.toSorted(),
      tower.base,
      score(tower),
    ]);
  }
});

test('a hypograph has a bridge, on a name that the user has left free', () => {
  const { tower, inequality } = typed('u <= sqrt(s)');
  expect(towerLines(tower, { inequality })).toEqual(['ss ≥ u', 's · 1 ≥ ss²', 'ss ≥ 0']);
  expect(written(latex, 'u <= s^0.25')).toMatch(/s\^\{1\/4\} \\cdot 1\^\{3\/4\} &\\geq u\n[^]*w_\{1\}/);
});

test('LaTeX has the user’s names as text', () => {
  const text = written(latex, 'unit_cost >= load^3/α_1^2');
  expect(text).toContain(String.raw`\mathit{unit\_cost} \, {\alpha}_{1}^{2} &\geq \mathit{load}^{3}`);
  for (const [display] of text.matchAll(/\\begin\{align\*\}[^]*?\\end\{align\*\}/g))
    katex.renderToString(display, { displayMode: true, strict: true });
});

test('a keyword, or a name that is none in code, is renamed', () => {
  const text = 'lambda * lambda_1 * end * model * x[1] * x_1 >= (2*ℓ + l)^6';
  expect(written(cvxpy, text)).toContain('def power_cone(lambda_, lambda_1, end, model, x_1, x_1_, l, l_):');
  expect(written(jump, text)).toContain('!(model, lambda, lambda_1, end_, model_, x_1, x_1_, l, l_)');
  expect(written(cvxpy, text)).toContain('[2 * l + l_]');
});

test('no name can end a string or a comment', () => {
  const names = { x: ['"""$(run())\\', '"""$(run())\\'], z: 'a\nb' };
  const tower = newTower([1n, 1n], 'norm', names);
  expect(cvxpy.write(tower)).toContain(String.raw`["(\"\"\"$(run())\\)", "(\"\"\"$(run())\\)'", "(a b)"]`);
  expect(cvxpy.write(tower).match(/"""/g)).toHaveLength(4);
  expect(jump.write(tower)).not.toMatch(/[^\\]\$\(run/);
  expect(jump.write(tower).match(/"""/g)).toHaveLength(2);
  expect(readCbf(cbf.write({ ...tower, names: { x: ['α', 'é'], z: 'a\nVER' } })).problem.rows).toHaveLength(
    4,
  );
});

test('two JuMP exports define two functions', () => {
  const nameIn = (code) => /^function (\S+)!/m.exec(code)[1];
  const texts = ['1, 7', '7, 1', 't <= x^0.125', 't <= 2 x^0.125'];
  const names = texts.flatMap((text) => BASES.map((base) => nameIn(written(jump, text, base))));
  expect(new Set(names).size).toBe(names.length);
});

test.each([cvxpy, jump, cbf, latex])('$name says when α is an approximation', (exporter) => {
  const { tower, inequality } = typed('t >= x^pi');
  expect(exporter.write(tower, 'second-order', { inequality, approximate: true })).toMatch(/approximat/);
  expect(written(exporter, 't >= x^3')).not.toMatch(/approximat/);
});

test('Python can import the download', () => {
  expect([fileNameOf('tower-1-7', 'py'), fileNameOf('tower-1-7', 'jl')]).toEqual([
    'tower_1_7.py',
    'tower-1-7.jl',
  ]);
});
