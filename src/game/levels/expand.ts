import type { Level } from './level.ts';

export const expand: Level = {
  name: 'expand',
  title: 'Expanding',
  text: 'A sum of 3 cannot be halved. But $z \\ge 0$ here, so both sides can be multiplied by $z$, which gives it a weight on the left. Expand the sum to 4, for free, and then split.',
  alpha: [1n, 2n],
  base: 'simple',
};
