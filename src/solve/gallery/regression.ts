import { affine, variable } from '../affine.ts';
import type { Example } from './example.ts';
import { alphaOfExponent, exponent, powerCone, signed, texCone, texNumber, texProblem } from './parts.ts';

const INITIAL = [
  [1, 2],
  [2.5, 2.4],
  [4, 4.1],
  [5.5, 4.4],
  [7, 9],
  [9, 6.6],
];
const points = INITIAL.map((_, j) => ({ x: `a${j + 1}`, y: `b${j + 1}` }));
const SLOPE = 0;
const INTERCEPT = 1;
const NORM = 2;
const FIRST_SHARE = 3;

export const regression: Example = {
  name: 'regression',
  title: 'Regression in the p-norm',
  note: 'Fit a line to the points, with one power cone for each. Near p = 1 the line ignores an outlier, and a large p chases it. The dual of a residual is how hard that point pulls.',
  alpha: alphaOfExponent,
  needsNormBase: true,
  fields: () => [
    exponent(1.5),
    ...points.flatMap(({ x, y }, j) => [
      signed(x, `a_{${j + 1}}`, INITIAL[j][0], [0, 10]),
      signed(y, `b_{${j + 1}}`, INITIAL[j][1], [0, 10]),
    ]),
  ],
  statement: (setting) =>
    texProblem('minimise', `t = \\|ma + c - b\\|_{${texNumber(setting.numbers.p)}}`, [
      `t \\ge s_1 + \\dots + s_{${points.length}}`,
      `(t, s_j, m a_j + c - b_j) \\in ${texCone(setting)}`,
    ]),
  build: (setting) => ({
    sense: 'min',
    objective: variable(NORM),
    variables: [{ kind: 'F', size: FIRST_SHARE + points.length }],
    constraints: [...points.map(() => powerCone(setting)), { kind: 'L+', size: 1 }],
    rows: [
      ...points.flatMap(({ x, y }, j) => [
        variable(NORM),
        variable(FIRST_SHARE + j),
        affine(
          [
            [SLOPE, setting.numbers[x]],
            [INTERCEPT, 1],
          ],
          -setting.numbers[y],
        ),
      ]),
      affine([[NORM, 1], ...points.map((_, j) => [FIRST_SHARE + j, -1] as const)]),
    ],
  }),
  variableNames: () => ['m', 'c', 't', ...points.map((_, j) => `s_{${j + 1}}`)],
  plot: { points, line: (x) => ({ slope: x[SLOPE], intercept: x[INTERCEPT] }) },
};
