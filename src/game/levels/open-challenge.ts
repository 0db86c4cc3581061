import type { Level } from './level.ts';

export const talksExample: Level = {
  name: 'open-challenge',
  title: 'The talk’s example',
  text: 'This cone takes 16 cones by powers of two. The minimum is 11: a search of every tower of 9 and of 10 cones finds none that fits. How close can you come?',
  alpha: [13n, 3n, 14n, 21n, 5n, 18n],
  base: 'simple',
  note: 'midpoints',
  likely: ['expand', 'odd'],
};
