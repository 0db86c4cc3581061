import type { Level } from './level.ts';

export const irrational: Level = {
  name: 'irrational',
  title: 'An irrational exponent',
  text: 'No tower has exactly the weights $(1, \\pi)$, so this one uses 22/7 for $\\pi$. A better fraction costs more cones: press the field at the top to see how many. Then use the recipe, starting with an expansion.',
  alpha: [7n, 22n],
  base: 'simple',
  note: 'powers',
  approximates: '1, π',
};
