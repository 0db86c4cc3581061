import type { Level } from './level.ts';

export const eighthRoot: Level = {
  name: 'eighth-root',
  title: 'The eighth root',
  text: 'Set $x_2 = 1$, and this card says $z \\le \\sqrt[8]{x_1}$. Split as in the last level, and watch the exponents halve.',
  alpha: [1n, 7n],
  base: 'simple',
  note: 'powers',
  brings: ['pictures'],
  moral:
    'That is how to tell a solver about an eighth root: as three square roots, one inside the other. Press Tower to see just those. There, each variable points to the two that bound it.',
};
