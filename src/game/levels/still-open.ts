import type { Level } from './level.ts';

export const stillOpen: Level = {
  name: 'still-open',
  title: 'The open challenge',
  text: 'These weights are the first digits of $\\pi$. Par is the best that the search finds, and a proof of the minimum is far out of its reach. Can you match par, or beat it?',
  alpha: [31n, 41n, 59n, 26n, 53n, 58n, 97n],
  base: 'simple',
  note: 'midpoints',
  likely: ['expand', 'odd'],
};
