import type { Level } from './level.ts';

export const powerChain: Level = {
  name: 'power-chain',
  title: 'Another goal',
  text: 'Some solvers take any cone with two weights, such as $a^2 b^3 \\ge c^5$. For them nothing needs halving or expanding. Split off two whole weights at a time.',
  alpha: [2n, 3n, 5n, 7n],
  base: 'norm',
  note: 'power-cone',
  goal: 'power-chain',
};
