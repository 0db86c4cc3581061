// Problems on the edge: entries held at zero, optima of 0 or out of reach, and no solution at all.
import { times, type Affine } from '../../solve/affine.ts';
import { minus, sum, total, type Draft, type Family } from './draft.ts';

const steepness = (draft: Draft) => draft.pick([1, 2, 7, 19, 99, 999]);

/** Ways in which constraints hold an x ≥ 0 at zero. */
const HOLDS: readonly ((draft: Draft, x: Affine) => void)[] = [
  (draft, x) => draft.equal(x, 0),
  (draft, x) => draft.atMost(x, 0),
  function takenByAnother(draft, x) {
    const other = draft.variable();
    const supply = draft.amount();
    draft.atMost(sum([x, other]), supply);
    draft.atMost(supply, other);
  },
  function asDifference(draft, x) {
    const [a, b] = draft.variables(2);
    draft.equal(x, minus(a, b));
    draft.atMost(a, b);
    draft.atMost(draft.amount(), a);
  },
  function inCircle(draft, x) {
    const w = draft.variable();
    draft.atMost(x, times(w, 0.9));
    draft.atMost(w, x);
  },
  function byCurve(draft, x) {
    const [w, square] = draft.variables(2);
    const side = draft.pick([1, 3, 200]);
    draft.cone('QR', [square, 0.5, w]);
    draft.atMost(side, w);
    draft.atMost(sum([x, square]), side ** 2);
  },
];

function heldAtZero(draft: Draft): Affine {
  const x = draft.variable();
  draft.pick(HOLDS)(draft, x);
  return x;
}

function rootOf(draft: Draft, x: Affine): Affine {
  const z = draft.variable();
  draft.power([1, steepness(draft)], [x, 1, z]);
  return z;
}

export const DEGENERATE: Record<string, Family> = {
  'a root of zero'(draft) {
    const z = rootOf(draft, heldAtZero(draft));
    if (draft.pick([true, false])) draft.atMost(z, draft.between(1e-3, 0.9));
    return { sense: 'max', objective: z, truth: 0 };
  },

  'a chain of zeros'(draft) {
    let z = heldAtZero(draft);
    for (let link = draft.pick([2, 3, 6]); link > 0; link--) {
      const x = draft.variable();
      draft.atMost(x, times(z, draft.between(0.1, 10)));
      z = rootOf(draft, x);
    }
    const fee = draft.variable();
    draft.atMost(fee, 0.25);
    draft.atMost(z, 0.5);
    return { sense: 'max', objective: sum([z, fee]), truth: 0.25 };
  },

  'a closed channel'(draft) {
    const n = 1 + steepness(draft);
    const x = [heldAtZero(draft), ...draft.variables(3)];
    const z = draft.variables(4);
    const gains = draft.numbers(4, 0.3, 3);
    const budget = draft.amount();
    x.forEach((_, i) => draft.power([1, n - 1], [x[i], 1, z[i]]));
    draft.atMost(sum(x), budget);
    const q = n / (n - 1);
    const truth = budget ** (1 / n) * total(gains.slice(1).map((gain) => gain ** q)) ** (1 / q);
    return { sense: 'max', objective: sum(z, gains), truth };
  },

  'a demand on a sold-out good'(draft) {
    const x = [heldAtZero(draft), ...draft.variables(2)];
    const z = draft.variable();
    draft.power([1, steepness(draft), 5], [...x, z]);
    if (draft.pick([true, false])) draft.atMost(sum(x), draft.amount());
    draft.atMost(draft.amount(), z);
    return { sense: 'min', objective: z, truth: 'infeasible' };
  },

  'a zero beside an entry that can grow'(draft) {
    const [y, z] = draft.variables(2);
    draft.power([1, steepness(draft)], [heldAtZero(draft), y, z]);
    return { sense: 'max', objective: z, truth: 0 };
  },

  'a quadratic cone held on its edge'(draft) {
    const [h, y, z] = draft.variables(3);
    draft.cone(
      'Q',
      draft.pick([
        [h, y, z],
        [h, z, y],
      ]),
    );
    draft.equal(h, y);
    const isDemanded = draft.pick([true, false]);
    if (isDemanded) draft.atMost(draft.amount(), z);
    else draft.atMost(z, draft.amount());
    return { sense: 'max', objective: z, truth: isDemanded ? 'infeasible' : 0 };
  },

  'a perfect fit'(draft) {
    const [a, b] = draft.pick([
      [3, 2],
      [2, 1],
      [3, 1],
      [8, 1],
    ]);
    const [slope, intercept] = draft.variables(2);
    const unit = 2 ** Math.round(Math.log2(draft.amount()));
    const misses = [1, 2, 3, 5].map((at) => sum([slope, intercept, unit], [at, 1, -(3 * at + 1)]));
    const t = draft.variables(misses.length);
    misses.forEach((miss, i) => draft.power([b, a - b], [t[i], 1, miss]));
    return { sense: 'min', objective: sum(t), truth: 0 };
  },

  'nothing is worth buying'(draft) {
    const [x, y, z] = draft.variables(3);
    draft.power([1, steepness(draft)], [x, y, z]);
    draft.atMost(sum([x, y]), draft.amount());
    return { sense: 'max', objective: sum([z, x, y], [1, -2, -3]), truth: 0 };
  },

  'terms that cancel'(draft) {
    const side = draft.amount();
    const [x, t] = draft.variables(2);
    draft.power([1, 2], [t, side, x]);
    return { sense: 'min', objective: sum([t, x, side], [1, -3, 2]), truth: 0 };
  },

  'an optimum that is never reached'(draft) {
    const [x, t, fee] = draft.variables(3);
    const least = draft.amount();
    draft.power([1, draft.pick([1, 2, 7])], [t, x, 1]);
    draft.atMost(least, fee);
    return { sense: 'min', objective: sum([t, fee]), truth: least };
  },

  'growth along a root'(draft) {
    const [x, y, a, b] = draft.variables(4);
    draft.atMost(draft.amount(), x);
    draft.equal(x, minus(a, b));
    draft.atMost(y, draft.amount());
    const objective = sum([rootOf(draft, x), y], [draft.between(1e-6, 1), 1]);
    return { sense: 'max', objective, truth: 'unbounded' };
  },

  'growth along a ray'(draft) {
    const [x, y, z] = draft.variables(3);
    const price = draft.amount();
    draft.power([1, 1], [x, y, z]);
    draft.atMost(draft.amount(), x);
    const gain = 2 * Math.sqrt(price) * draft.pick([1.001, 2, 1e6]);
    return { sense: 'max', objective: sum([z, x, y], [gain, -price, -1]), truth: 'unbounded' };
  },

  'no point, and no dual either'(draft) {
    const [x, y] = draft.variables(2);
    draft.atMost(x, -draft.amount());
    return { sense: 'max', objective: sum([rootOf(draft, x), y]), truth: 'infeasible' };
  },
};
