import type { Level } from './level.ts';

export const powersOfTwo: Level = {
  name: 'powers-of-two',
  title: 'Powers of two',
  text: 'Here is a recipe that always works. When the weights add up to a power of two, the odd ones come in pairs. Take the smaller of a pair from both. All that is left is even, and halves. In binary, an odd weight ends in 1.',
  alpha: [5n, 11n],
  base: 'simple',
  note: 'powers',
  brings: ['binary'],
  teaches: ['odd'],
};
