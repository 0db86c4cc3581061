import type { Base, Weights } from '../cone/weights.ts';
import { coneList } from '../tower/cone-list.ts';
import { isFinished } from '../tower/leaves.ts';
import type { Goal, Move, Tower } from '../tower/tower.ts';
import type { Atlas } from '../minimality/atlas/atlas.ts';
import type { Budget } from './best/search.ts';
import { decomposeOrCount } from './decompose.ts';
import { strategyChoice } from './index.ts';
import type { Bound } from '../minimality/lower-bound.ts';

/** What a finished tower costs a solver. */
export interface Size {
  readonly cones: bigint;
  readonly extraVariables: bigint;
  /** 2 for each second-order cone, and 3 for each three-dimensional power cone. */
  readonly barrier: bigint;
}

export interface Outcome extends Size {
  readonly goal: Goal;
  readonly bound: Bound;
  /** Absent if the tower is too large to build. */
  readonly moves?: readonly Move[];
}

export function sizeOf(tower: Tower, goal: Goal): Size {
  const cones = coneList(tower);
  const cost = (total: bigint, cone: (typeof cones)[number]) =>
    total + (cone.terms.length === 1 || (goal === 'second-order' && isFinished(cone)) ? 2n : 3n);
  return {
    cones: BigInt(cones.length),
    extraVariables: BigInt(Math.max(0, cones.length - 1)),
    barrier: cones.reduce(cost, 0n),
  };
}

/** One strategy on one α. */
export function outcomeOf(
  alpha: Weights,
  base: Base,
  strategy: string,
  budget: Budget,
  atlas: () => Atlas,
): Outcome {
  const { goal } = strategyChoice(strategy);
  const result = decomposeOrCount(alpha, { base, strategy, ...budget, proves: true }, atlas);
  if ('tower' in result)
    return { ...sizeOf(result.tower, goal), goal, bound: result.bound, moves: result.game.moves };
  const { count: cones, bound } = result;
  return { cones, extraVariables: cones - 1n, barrier: 2n * cones, goal, bound };
}
