import type { Level } from './level.ts';

export const expand: Level = {
  name: 'expand',
  title: 'Expanding',
  text: 'So far the weights added up to 4 or 8, which can be halved down to 2. These add up to 3. But $z$ is not negative, so both sides may be multiplied by $z$. Choose Expand to do that, for free. The sum is then 4: split off two equal weights.',
  alpha: [1n, 2n],
  base: 'simple',
  note: 'rules',
  brings: ['expand'],
  teaches: ['expand'],
  moral:
    'Now $z$ is on the left of one cone and on the right of another. That is allowed: a solver meets all the inequalities at once, and works nothing out in order.',
};
