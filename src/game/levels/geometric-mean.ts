import type { Level } from './level.ts';

export const geometricMean: Level = {
  name: 'geometric-mean',
  title: 'A geometric mean',
  text: 'Equal weights are a geometric mean. A mean of means is a mean, so join the variables in pairs, and then join the pairs. Each split costs one cone.',
  alpha: [1n, 1n, 1n, 1n],
  base: 'simple',
};
