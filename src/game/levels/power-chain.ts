import type { Level } from './level.ts';

export const powerChain: Level = {
  name: 'power-chain',
  title: 'Another goal',
  text: 'Some solvers take any power cone with two weights. Then no weight needs halving, and nothing needs expanding. Split off two at a time.',
  alpha: [2n, 3n, 5n, 7n],
  base: 'norm',
  goal: 'power-chain',
};
