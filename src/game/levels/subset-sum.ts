import type { Level } from './level.ts';

export const subsetSum: Level = {
  name: 'subset-sum',
  title: 'A matching sum',
  text: 'The recipe would expand at once, and take four cones. But $1 + 2 = 3$, so splitting off the first two weights leaves a finished cone. What you split off has a simple base, where expanding is free.',
  alpha: [1n, 2n, 3n],
  base: 'norm',
  note: 'rules',
  likely: ['expand', 'odd'],
};
