import type { Level } from './level.ts';

export const irrational: Level = {
  name: 'irrational',
  title: 'An irrational exponent',
  text: 'No tower is exactly $(1, \\pi)$, so this one uses 22/7. A better fraction costs more cones, about one for each doubling of the sum. Press α in the top bar to see the ladder.',
  alpha: [7n, 22n],
  base: 'simple',
  approximates: '1, π',
};
