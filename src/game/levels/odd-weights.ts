import type { Level } from './level.ts';

export const oddWeights: Level = {
  name: 'odd-weights',
  title: 'Odd weights first',
  text: 'The same idea works for any number of weights. Pair the odd ones and leave the even ones alone. Each round clears the last binary digit.',
  alpha: [3n, 6n, 7n],
  base: 'simple',
};
