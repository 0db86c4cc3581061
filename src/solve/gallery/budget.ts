import { geometricMean } from '../../cone/membership.ts';
import { shares, sum, type Weights } from '../../cone/weights.ts';
import type { Example } from './example.ts';

const MOST_POWERS = 4;

/** x1^(1/3) * x2^(2/3), in a form that keeps the cone, and any zero weight in it. */
function utilityOf(alpha: Weights, goods: readonly string[]): string {
  if (alpha.length === 1) return 'sqrt(x1)^2';
  if (alpha.length > MOST_POWERS || alpha.includes(0n))
    return `geomean([${goods.join(', ')}], [${alpha.join(', ')}])`;
  return goods.map((good, i) => `${good}^(${alpha[i]}/${sum(alpha)})`).join(' * ');
}

export const budget: Example = {
  name: 'budget',
  title: 'A Cobb-Douglas budget',
  note: 'The most utility that a budget buys, for the α that you are playing. Each good takes its exponent’s share of the money.',
  model({ alpha }) {
    const goods = alpha.map((_, i) => `x${i + 1}`);
    return `let B = 100
let ${alpha.map((_, i) => `p${i + 1} = ${1 + (i % 9)}`).join(', ')}
maximize ${utilityOf(alpha, goods)}
subject to
  budget: ${goods.map((good, i) => `p${i + 1} ${good}`).join(' + ')} <= B`;
  },
  closedForm(lets, alpha) {
    const beta = shares(alpha);
    const prices = alpha.map((_, i) => lets[`p${i + 1}`]);
    const perCoin = geometricMean(beta, beta) / geometricMean(beta, prices);
    const onGoods = Object.fromEntries(prices.map((price, i) => [`x${i + 1}`, perCoin * price]));
    return { objective: perCoin * lets.B, dual: { ...onGoods, t: -1 } };
  },
};
