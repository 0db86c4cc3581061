import type { Level } from './level.ts';

export const partOfAWeight: Level = {
  name: 'part-of-a-weight',
  title: 'Part of a weight',
  text: 'A split need not take all of a weight. Take one unit from each, and $x_2$ appears in both cones, with its weight shared between them.',
  alpha: [1n, 3n],
  base: 'simple',
};
