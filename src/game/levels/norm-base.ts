import type { Level } from './level.ts';

export const normBase: Level = {
  name: 'norm-base',
  title: 'A norm base',
  text: 'The variable on the right is the base. Here it is a norm, $\\|z\\|$, so $z$ may be negative and cannot go on the left. Expand still works, but first brings in a stand-in $u_1 \\ge \\|z\\|$.',
  alpha: [1n, 2n],
  base: 'norm',
  note: 'rules',
  brings: ['base'],
  moral:
    'A solver takes $u_1 \\ge \\|z\\|$ as it is, but it counts as a cone. So the same weights take one cone more.',
};
