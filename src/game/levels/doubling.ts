import type { Level } from './level.ts';

export const doubling: Level = {
  name: 'doubling',
  title: 'Sums all the way up',
  text: 'Each weight is the sum of all before it. Match the sums instead of pairing odd weights, and each variable costs one.',
  alpha: [1n, 2n, 3n, 6n, 12n],
  base: 'norm',
};
