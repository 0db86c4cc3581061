import type { Level } from './level.ts';

export const normBase: Level = {
  name: 'norm-base',
  title: 'A norm base',
  text: 'Now $z$ may be negative, or a vector, so it cannot go on the left. Expanding first brings in $u \\ge \\|z\\|$, and that costs a cone. The same weights take one cone more.',
  alpha: [1n, 2n],
  base: 'norm',
};
