import type { Level } from './level.ts';

export const openChallenge: Level = {
  name: 'open-challenge',
  title: 'The open challenge',
  text: 'The talk’s example takes 16 cones by powers of two. Par is the best that the search finds, and it is not proved minimal. Can you match it, or beat it?',
  alpha: [13n, 3n, 14n, 21n, 5n, 18n],
  base: 'simple',
};
