import type { Level } from './level.ts';

export const doubling: Level = {
  name: 'doubling',
  title: 'Sums all the way up',
  text: 'From the third on, each weight is the sum of all before it: $3 = 1 + 2$, then $6 = 1 + 2 + 3$, and so on. Use each of these matching sums.',
  alpha: [1n, 2n, 3n, 6n, 12n],
  base: 'norm',
  note: 'rules',
  likely: ['expand'],
};
