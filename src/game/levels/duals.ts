import type { Level } from './level.ts';

export const duals: Level = {
  name: 'duals',
  title: 'The duals come back',
  text: 'Ask a solver for the largest $z$ that this card allows, and it returns a proof with its answer. The proof is made of duals, one for each cone that it was given. Build the tower, and then put the proof together.',
  alpha: [1n, 3n],
  base: 'simple',
  note: 'duals',
  dualsAt: { x: [16, 1], t: -32 },
};
