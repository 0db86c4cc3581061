import type { Example } from './example.ts';

export const dualCone: Example = {
  name: 'dual-cone',
  title: 'A dual power cone',
  note: 'The dual of a power cone is the same cone with each entry divided by its exponent, so the same tower serves.',
  model: () => `let v1 = 2, v2 = 5
maximize w
subject to
  abs(w) <= a^0.4 * b^0.6
  v1: 0.4 a = v1
  v2: 0.6 b = v2`,
  alpha: () => [2n, 3n],
  closedForm({ v1, v2 }) {
    const a = v1 / 0.4;
    const b = v2 / 0.6;
    const objective = a ** 0.4 * b ** 0.6;
    return { objective, dual: { a: (0.4 * objective) / a, b: (0.6 * objective) / b, w: -1 } };
  },
};
