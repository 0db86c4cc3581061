import type { Level } from './level.ts';

export const expand: Level = {
  name: 'expand',
  title: 'Expanding',
  text: 'These weights add up to 3, and a solver’s cones only ever halve. But $z \\ge 0$, so both sides may be multiplied by $z$. Choose Expand to do that, for free. The sum is then 4: split off two equal weights.',
  alpha: [1n, 2n],
  base: 'simple',
  note: 'rules',
  brings: ['expand'],
  teaches: ['expand'],
  moral:
    'Now $z$ is on the left of one cone and on the right of another. That is allowed: a solver meets all the inequalities at once, and works nothing out in order.',
};
