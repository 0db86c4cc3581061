import type { Example } from './example.ts';

export const infeasible: Example = {
  name: 'infeasible',
  title: 'An infeasible problem',
  note: 'A budget B buys at most z = 0.529 B. Ask for more, and the duals add up to a contradiction. Ask for less, and there is a solution.',
  model: () => `let B = 3, D = 2
maximize z
subject to
  z^3 <= x1 * x2^2
  budget: x1 + x2 <= B
  demand: z >= D`,
  alpha: () => [1n, 2n],
  ranges: { B: [0.1, 10], D: [0.1, 10] },
};
