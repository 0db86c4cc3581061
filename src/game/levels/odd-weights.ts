import type { Level } from './level.ts';

export const oddWeights: Level = {
  name: 'odd-weights',
  title: 'Odd weights first',
  text: 'The recipe works for any number of weights. Pair the odd ones, and leave the even ones alone. You can also type the amounts to take, which are called β.',
  alpha: [3n, 6n, 7n],
  base: 'simple',
  note: 'powers',
  brings: ['beta'],
};
