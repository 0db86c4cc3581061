import { geometricMean } from '../../cone/membership.ts';
import { shares } from '../../cone/weights.ts';
import { affine, variable } from '../affine.ts';
import type { Example, Setting } from './example.ts';
import { positive, powerCone, texCone, texNumber, texProblem, texSum } from './parts.ts';

const pricesOf = ({ alpha, numbers }: Setting): number[] => alpha.map((_, i) => numbers[`p${i + 1}`]);

const goodsOf = ({ alpha }: Setting): string[] => alpha.map((_, i) => `x_{${i + 1}}`);

export const budget: Example = {
  name: 'budget',
  title: 'A Cobb-Douglas budget',
  note: 'The most utility that a budget buys, for your α. Each good takes its share αᵢ/S of the money, and its dual is its price in units of utility.',
  alpha: 'current',
  needsNormBase: false,
  fields: (alpha) => [
    positive('B', 'B', 100, [0.01, 1e4]),
    ...alpha.map((_, i) => positive(`p${i + 1}`, `p_{${i + 1}}`, 1 + (i % 9))),
  ],
  statement(setting) {
    const goods = goodsOf(setting);
    const costs =
      goods.length <= 3
        ? texSum(pricesOf(setting).map((price, i) => [price, goods[i]]))
        : `p_1 x_1 + \\dots + p_{${goods.length}} ${goods.at(-1)}`;
    return texProblem('maximise', 'z', [
      `${costs} \\le ${texNumber(setting.numbers.B)}`,
      `(x, z) \\in ${texCone(setting)}`,
    ]);
  },
  build: (setting) => ({
    sense: 'max',
    objective: variable(setting.alpha.length),
    variables: [powerCone(setting)],
    constraints: [{ kind: 'L-', size: 1 }],
    rows: [
      affine(
        pricesOf(setting).map((price, i) => [i, price]),
        -setting.numbers.B,
      ),
    ],
  }),
  variableNames: (setting) => [...goodsOf(setting), 'z'],
  closedForm(setting) {
    const beta = shares(setting.alpha);
    const prices = pricesOf(setting);
    const perCoin = geometricMean(beta, beta) / geometricMean(beta, prices);
    return { objective: perCoin * setting.numbers.B, s: prices.map((price) => perCoin * price), t: [-1] };
  },
};
