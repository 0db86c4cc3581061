import { InputError } from '../cone/input-error.ts';
import type { Base, Weights } from '../cone/weights.ts';
import { newTower } from '../tower/tower.ts';
import { powerChain } from './power-chain.ts';
import { powersOfTwo } from './powers-of-two.ts';
import type { Strategy } from './strategy.ts';
import { subsetSum } from './subset-sum.ts';
import { MAX_BUILT_CONES, towerOfVariables } from './tower-of-variables.ts';

export const STRATEGIES: readonly Strategy[] = [towerOfVariables, powersOfTwo, subsetSum, powerChain];

/** The search is no fixed recipe: it takes a budget and the atlas. See best/. */
export const BEST = {
  name: 'best',
  title: 'Best',
  summary: 'Look the cone up in the atlas of minimal towers, and search beyond it.',
  goal: 'second-order',
} as const;

export const STRATEGY_CHOICES = [BEST, ...STRATEGIES];

export function strategyChoice(name: string): Strategy | typeof BEST {
  const choice = STRATEGY_CHOICES.find((strategy) => strategy.name === name);
  if (choice) return choice;
  const names = STRATEGY_CHOICES.map((strategy) => strategy.name).join(', ');
  throw new InputError(`There is no strategy “${name.slice(0, 40)}”. Choose from ${names}.`);
}

/** The size of this strategy's tower, if it is too large to build. */
export function unbuiltCount(name: string, alpha: Weights, base: Base): bigint | undefined {
  const count = STRATEGIES.find((strategy) => strategy.name === name)?.count?.(
    newTower(alpha, base).cones[0],
  );
  return count !== undefined && count > MAX_BUILT_CONES ? count : undefined;
}
