import type { Level } from './level.ts';

export const duals: Level = {
  name: 'duals',
  title: 'The duals come back',
  text: 'A solver returns a dual for each leaf, but you asked about the root. Build the tower, and then recover its dual: each variable’s dual is the total of its duals in all the leaves.',
  alpha: [1n, 3n],
  base: 'simple',
  dualsAt: { x: [16, 1], t: -32 },
};
