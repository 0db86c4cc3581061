import { alphaOfExponent, type Example } from './example.ts';

const EXPONENT = 1.5;
const INITIAL = [
  [1, 2],
  [2.5, 2.4],
  [4, 4.1],
  [5.5, 4.4],
  [7, 9],
  [9, 6.6],
];
const points = INITIAL.map((_, j) => ({ x: `a${j + 1}`, y: `b${j + 1}` }));

export const regression: Example = {
  name: 'regression',
  title: 'Regression in the p-norm',
  note: 'Fit a line to the points, which you can drag. Each has a power cone. Near p = 1 the line ignores an outlier, and a large p chases it.',
  model: () => `let p = ${EXPONENT}
minimize norm([
${points.map(({ x, y }) => `  ${x} m + c - ${y}`).join(',\n')}], p)
${points.map(({ x, y }, j) => `let ${x} = ${INITIAL[j][0]}, ${y} = ${INITIAL[j][1]}`).join('\n')}`,
  alpha: ({ p = EXPONENT }) => alphaOfExponent(p),
  ranges: { p: [1, 8] },
  plot: { points, slope: 'm', intercept: 'c' },
};
