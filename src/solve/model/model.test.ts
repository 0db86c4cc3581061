import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { orRefusal, InputError } from '../../cone/input-error.ts';
import { readProblem } from '../../formats/problem.ts';
import { readLets, withNumbers } from '../../notation/model/lets.ts';
import { solve } from '../../testing/solving.ts';
import { range } from '../vectors.ts';
import { namedAnswer } from './answer.ts';

function answerTo(text: string) {
  const { problem, legend } = readProblem(text);
  const report = solve(problem);
  return { status: report.status, objective: report.objective!, ...namedAnswer(problem, legend!, report) };
}

const COBB_DOUGLAS = 'let B = 10\nmaximize K^0.3 * L^0.7\nsubject to\n  budget: 2 K + 3 L <= B';

test('a model is answered in its own names', () => {
  const { objective, values, prices } = answerTo(COBB_DOUGLAS);
  expect(objective).toBeCloseTo(1.5 ** 0.3 * (7 / 3) ** 0.7, 8);
  expect(values).toEqual({ K: expect.closeTo(1.5, 5), L: expect.closeTo(7 / 3, 5) });
  expect(prices).toEqual({ budget: expect.closeTo(objective / 10, 5) });
});

test.each([
  ['minimize x^2 + 2x', -1],
  ['minimize x^4\nx <= -2', 16],
  ['minimize x^3 + 3x', 0],
  ['minimize abs(x)^3 + 3x', -2],
  ['minimize t\nt <= sqrt(x)\nt >= -5\nx <= 1', -5],
  ['minimize norm([x, y], 3)\nx + y = -2', 2 ** (1 / 3)],
  ['minimize x + y\nx * y >= 4\nx >= 0\ny >= 0', 4],
  ['minimize 1/x + x', 2],
])('%j has the optimum %d', (text, optimum) => {
  expect(answerTo(text)).toMatchObject({ status: 'optimal', objective: expect.closeTo(optimum, 6) });
});

/** In each, the constraint c has the let R alone on its right, or added there. */
const PRICED = [
  'maximize x^0.2 y^0.5\nc: x + 2y <= R',
  'minimize x^-2 + 3 y^-1.5\nc: x + y = R',
  'minimize x + 2y\nc: x^0.3 y^0.4 >= R',
  'minimize 2x + y\nc: x y^2 >= R',
  'maximize x + 2y\nc: x^4 + abs(y)^1.5 <= R',
  'maximize x - y\nc: norm([x, y - 1], 3) <= R',
  'minimize t + y\nc: 2t >= x^3/y^2 + R\nx >= 2',
  'maximize x\nc: 3 x^4 <= R',
  'maximize sqrt(x) - y\nc: 0.1 <= x - y <= R / 1\ny >= 0',
];

test.each(PRICED)('the price in %j is the slope of the optimum', (body) => {
  const slopeMatches = (thousandths: number) => {
    const at = thousandths / 1000;
    const withR = (value: number) => answerTo(`let R = ${value}\n${body}`);
    const step = 1e-3 * at;
    const slope = (withR(at + step).objective - withR(at - step).objective) / (2 * step);
    expect(Math.abs(withR(at).prices.c! - slope)).toBeLessThan(1e-3 * Math.abs(slope));
  };
  fc.assert(fc.property(fc.integer({ min: 200, max: 90_000 }), slopeMatches), { seed: 12, numRuns: 5 });
});

test('what holds a root at zero has no price, and the rest keep theirs', () => {
  const { objective, prices } = answerTo('maximize sqrt(x) + sqrt(y)\nclosed: x <= 0\nopen: y <= 4');
  expect(objective).toBeCloseTo(2, 7);
  expect(prices).toEqual({ closed: null, open: expect.closeTo(0.25, 5) });
});

test('a let that nothing uses gets a note, since its name may be misspelt', () => {
  expect(readProblem('let H = 4\nmaximize x\nx <= Hrs').notes).toEqual([
    expect.stringMatching(/^Line 1: H is never used/),
  ]);
  expect(readProblem('let H = 4\nlet G = 2 H\nmaximize x\nx <= G').notes).toEqual([]);
});

test('a slider rewrites one number, and nothing else', () => {
  const text = withNumbers(`${COBB_DOUGLAS} # B = 10`, { B: 12.5 });
  expect(text).toBe(`${COBB_DOUGLAS.replace('10', '12.5')} # B = 10`);
  expect(readLets(text)).toMatchObject([{ name: 'B', value: 12.5 }]);
});

describe('refusals', () => {
  test.each([
    ['maximize x^2\nx <= 1', /^Line 1: .*not convex/],
    ['maximize x\n\nsqrt(x) + sqrt(y) <= 2', /^Line 3: .*not convex/],
    ['maximize x\nx^2 = 4', /^Line 2: .*equation/],
    ['minimize x\nx^2 >= 4', /^Line 2: .*both signs/],
    ['maximize x * y\nx + y <= 1', /Its root/],
    ['maximize log(x)', /^Line 1: .*log/],
    ['maximize 3', /no variable/],
  ])('%j names its line and its cause', (text, message) => {
    expect(() => readProblem(text)).toThrow(message);
  });

  const terms = (count: number) =>
    `minimize ${range(0, count)
      .map((i) => `x${i}^2`)
      .join(' + ')}`;
  const nested = (depth: number) => `minimize ${'('.repeat(depth)}x${')'.repeat(depth)}`;
  const padded = (length: number) => 'minimize x^2 #'.padEnd(length, '.');

  test.each([
    [terms, 2000, /2,000/],
    [nested, 50, /50/],
    [padded, 100_000, /100 kB/],
  ])('a model is read up to its limit, and refused past it: %#', (modelOf, limit, message) => {
    expect(readProblem(modelOf(limit)).legend).toBeDefined();
    expect(() => readProblem(modelOf(limit + 1))).toThrow(message);
  });

  test('a damaged model gets an answer or an InputError', () => {
    const pieces = fc.constantFrom(
      ...'()[]^*/+-=<>:,.#|\n 0x',
      ...[
        '^0',
        '^-1',
        '1e999',
        '1e-999',
        '/0',
        'let ',
        'sqrt(',
        'abs(',
        'norm(',
        '__proto__',
        '^1e30',
        'pi',
        '²',
      ],
    );
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), pieces), { minLength: 1, maxLength: 3 });
    const survives = (body: string, changes: [number, number, string][]) => {
      const text = changes.reduce(
        (old, [at, cut, piece]) => old.slice(0, at % old.length) + piece + old.slice((at % old.length) + cut),
        `let R = 2\n${body}`,
      );
      const read = orRefusal(() => readProblem(text));
      if (read instanceof InputError) expect(read.message).not.toMatch(/undefined|NaN/);
      else
        expect(
          read.problem.rows.flatMap((row) => [row.constant, ...row.coefficients]).every(Number.isFinite),
        ).toBe(true);
    };
    fc.assert(fc.property(fc.constantFrom(...PRICED), edits, survives), { seed: 12, numRuns: 3000 });
  });
});
