import { geometricMean, norm } from '../../cone/membership.ts';
import type { Example } from './example.ts';

const BETA = [2 / 9, 3 / 9, 4 / 9];

export const vectorBase: Example = {
  name: 'vector-base',
  title: 'A vector z',
  note: 'With x fixed, z ranges over a ball. Only one cone of the tower sees the whole vector.',
  model: () => `let a1 = 1, a2 = 0.5, a3 = 7
let c1 = 1, c2 = -2, c3 = 2
maximize c1 z1 + c2 z2 + c3 z3
subject to
  norm([z1, z2, z3]) <=
    x1^(2/9) * x2^(3/9) * x3^(4/9)
  x1, x2, x3 = a1, a2, a3`,
  alpha: () => [2n, 3n, 4n],
  ranges: { c1: [-5, 5], c2: [-5, 5], c3: [-5, 5] },
  formerNames: { x1: 'a1', x2: 'a2', x3: 'a3' },
  closedForm({ a1, a2, a3, c1, c2, c3 }) {
    const x = [a1, a2, a3];
    const objective = norm([c1, c2, c3]) * geometricMean(BETA, x);
    const [x1, x2, x3] = x.map((value, i) => (BETA[i] * objective) / value);
    return { objective, dual: { x1, x2, x3, z1: -c1, z2: -c2, z3: -c3 } };
  },
};
