// Well-posed problems with closed forms, whose solutions lie many powers of ten away from their data.
import { times } from '../../solve/affine.ts';
import { minus, sum, total, type Draft, type Family } from './draft.ts';

const someGoods = (draft: Draft) => draft.pick([1, 2, 3, 5, 8]);

/** The most Cobb-Douglas utility that a budget buys. */
function basket(draft: Draft) {
  const k = 1 + someGoods(draft);
  const weights = draft.numbers(k, 1, 99).map(Math.round);
  const prices = draft.numbers(k, 1e-3, 1e5);
  const budget = draft.amount();
  const x = draft.variables(k);
  const z = draft.variable();
  draft.power(weights, [...x, z]);
  draft.atMost(sum(x, prices), budget);
  const beta = weights.map((weight) => weight / total(weights));
  return { z, most: budget * Math.exp(total(beta.map((share, i) => share * Math.log(share / prices[i])))) };
}

/** Minimise Σ cᵢxᵢ⁻ᵖ on a budget. */
function saving(draft: Draft) {
  const n = someGoods(draft);
  const p = draft.pick([1, 2, 4, 7, 12, 19]);
  const costs = draft.numbers(n, 0.1, 10);
  const prices = draft.numbers(n, 0.1, 10);
  const budget = draft.amount();
  const x = draft.variables(n);
  const t = draft.variables(n);
  x.forEach((_, i) => draft.power([1, p], [t[i], x[i], 1]));
  draft.atMost(sum(x, prices), budget);
  const spread = total(costs.map((cost, i) => (cost * prices[i] ** p) ** (1 / (p + 1))));
  return { cost: sum(t, costs), least: spread * (spread / budget) ** p };
}

export const SCALED: Record<string, Family> = {
  basket(draft) {
    const { z, most } = basket(draft);
    return { sense: 'max', objective: z, truth: most };
  },

  'a demand near what a budget buys'(draft) {
    const { z, most } = basket(draft);
    const share = draft.pick([0.5, 0.999, 1.001, 2, 1e6]);
    draft.atMost(share * most, z);
    return { sense: 'min', objective: z, truth: share > 1 ? 'infeasible' : share * most };
  },

  'negative powers'(draft) {
    const { cost, least } = saving(draft);
    return { sense: 'min', objective: cost, truth: least };
  },

  'negative powers under a cap'(draft) {
    const { cost, least } = saving(draft);
    const share = draft.pick([1e-3, 0.9, 1.1, 1e3]);
    const w = draft.variable();
    draft.atMost(cost, share * least);
    draft.atMost(2, w);
    return { sense: 'min', objective: w, truth: share < 1 ? 'infeasible' : 2 };
  },

  'steep costs'(draft) {
    const n = someGoods(draft);
    const [a, b] = draft.pick([
      [11, 10],
      [3, 2],
      [2, 1],
      [4, 1],
      [9, 1],
      [20, 1],
    ]);
    const p = a / b;
    const costs = draft.numbers(n, 0.1, 10);
    const demand = draft.amount();
    const x = draft.variables(n);
    const t = draft.variables(n);
    x.forEach((_, i) => draft.power([b, a - b], [t[i], 1, x[i]]));
    draft.atMost(demand, sum(x));
    const truth = demand ** p * total(costs.map((cost) => cost ** (1 / (1 - p)))) ** (1 - p);
    return { sense: 'min', objective: sum(t, costs), truth };
  },

  'roots, some of them all but unused'(draft) {
    const n = someGoods(draft);
    const [a, b] = draft.pick([
      [1, 100],
      [1, 20],
      [1, 2],
      [9, 10],
      [99, 100],
    ]);
    const gains = draft.numbers(n, 0.1, 10);
    const budget = draft.amount();
    const x = draft.variables(n);
    const z = draft.variables(n);
    x.forEach((_, i) => draft.power([a, b - a], [x[i], 1, z[i]]));
    draft.atMost(sum(x), budget);
    const q = b / (b - a);
    return {
      sense: 'max',
      objective: sum(z, gains),
      truth: budget ** (a / b) * total(gains.map((gain) => gain ** q)) ** (1 / q),
    };
  },

  'the least p-norm on a plane'(draft) {
    const n = 1 + someGoods(draft);
    const [a, b] = draft.pick([
      [21, 20],
      [3, 2],
      [3, 1],
      [10, 1],
      [50, 1],
      [200, 1],
    ]);
    const normal = draft.numbers(n, 0.03, 30);
    const level = draft.amount();
    const x = draft.variables(n);
    const parts = draft.variables(n);
    const t = draft.variable();
    x.forEach((_, i) => draft.power([b, a - b], [parts[i], t, x[i]]));
    draft.equal(sum(parts), t);
    draft.equal(sum(x, normal), level);
    const q = a / (a - b);
    return { sense: 'min', objective: t, truth: level / total(normal.map((entry) => entry ** q)) ** (1 / q) };
  },

  'a root less its cost'(draft) {
    const [a, b] = draft.pick([
      [1, 50],
      [1, 2],
      [4, 5],
      [9, 10],
    ]);
    const p = a / b;
    const price = draft.amount();
    const [x, z] = draft.variables(2);
    draft.power([a, b - a], [x, 1, z]);
    return {
      sense: 'max',
      objective: sum([z, x], [1, -price]),
      truth: (1 - p) * (p / price) ** (p / (1 - p)),
    };
  },

  'a logarithm, as n(x^(1/n) − 1)'(draft) {
    const n = draft.pick([64, 1000, 10_000]);
    const level = draft.pick([draft.between(1e-6, 0.1), draft.between(10, 1e9)]);
    const [x, z] = draft.variables(2);
    draft.power([1, n - 1], [x, 1, z]);
    draft.atMost(x, level);
    return { sense: 'max', objective: times(minus(z, 1), n), truth: n * Math.expm1(Math.log(level) / n) };
  },

  'powers of powers'(draft) {
    const level = draft.between(1e-3, 1e3);
    const powers = draft.numbers(draft.pick([2, 3]), 2, 4).map(Math.round);
    const chain = draft.variables(powers.length + 1);
    draft.atMost(level, chain[0]);
    powers.forEach((p, i) => draft.power([1, p - 1], [chain[i + 1], 1, chain[i]]));
    return { sense: 'min', objective: chain.at(-1)!, truth: powers.reduce((value, p) => value ** p, level) };
  },

  'a cap that is far out on a root'(draft) {
    const n = draft.pick([2, 8, 30]);
    const cap = draft.between(1e-3, 1e3);
    const [x, z] = draft.variables(2);
    draft.power([1, n - 1], [x, 1, z]);
    draft.atMost(z, cap);
    return { sense: 'max', objective: z, truth: cap };
  },

  'a tiny supply'(draft) {
    const n = draft.pick([8, 20, 100]);
    const supply = draft.between(1e-60, 1e-8);
    const cap = draft.pick([0.01, 0.5, 100]);
    const [x, z] = draft.variables(2);
    draft.power([1, n - 1], [x, 1, z]);
    draft.atMost(x, supply);
    draft.atMost(z, cap);
    return { sense: 'max', objective: z, truth: Math.min(cap, supply ** (1 / n)) };
  },

  'two problems of very different size'(draft) {
    const first = basket(draft);
    const second = saving(draft);
    return { sense: 'max', objective: minus(first.z, second.cost), truth: first.most - second.least };
  },

  'two targets that nearly agree'(draft) {
    const p = draft.pick([2, 3, 6]);
    const target = draft.amount();
    const other = target * draft.pick([1.001, 1.1, 3]);
    const [x, s, t] = draft.variables(3);
    draft.power([1, p - 1], [s, 1, minus(x, target)]);
    draft.power([1, p - 1], [t, 1, minus(x, other)]);
    return { sense: 'min', objective: sum([s, t]), truth: 2 * ((other - target) / 2) ** p };
  },

  'a thin margin'(draft) {
    const { z, most } = basket(draft);
    const fee = most * draft.pick([0.9, 0.999, 0.99999]);
    const w = draft.variable();
    draft.atMost(fee, w);
    return { sense: 'max', objective: minus(z, w), truth: most - fee };
  },
};
