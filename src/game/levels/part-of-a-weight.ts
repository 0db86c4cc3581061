import type { Level } from './level.ts';

export const partOfAWeight: Level = {
  name: 'part-of-a-weight',
  title: 'Part of a weight',
  text: 'A split need not take all of a weight, since $x_2^3 = x_2 \\cdot x_2^2$. Take one unit from each variable, and read the two inequalities in the panel before you split.',
  alpha: [1n, 3n],
  base: 'simple',
  note: 'rules',
  moral:
    'What was left, $x_2^2 u_1^2 \\ge z^4$, is a square on both sides, and so the same as $x_2 u_1 \\ge z^2$. Only the proportions of the weights matter.',
};
