import type { Level } from './level.ts';

export const powersOfTwo: Level = {
  name: 'powers-of-two',
  title: 'Powers of two',
  text: 'Look at the weights in binary. When the sum is a power of two, odd weights come in pairs. Split a pair by the smaller of the two, and everything is even, and halves.',
  alpha: [5n, 11n],
  base: 'simple',
};
