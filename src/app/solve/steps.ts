// At step 0 there are no duals. At 1 the leaves have theirs. Each step after that undoes one move, the last first.
// The final step adds in the constraints.
import type { Game, Move } from '../../tower/tower.ts';

export const stepsOf = ({ moves }: Game): number => moves.length + 2;

/** The moves that the duals have come back through, in that order. */
export const undoneAt = ({ moves }: Game, step: number): Move[] =>
  moves.toReversed().slice(0, Math.max(0, step - 1));
