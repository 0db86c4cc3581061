import { InputError } from '../cone/input-error.ts';
import type { TowerOptions } from '../solve/lowering/towers.ts';
import { decompose } from '../strategies/decompose.ts';
import { BEST, strategyChoice } from '../strategies/index.ts';
import { atlas } from './assets.ts';

/** Towers by one strategy, within one budget of time for them all. */
export function towerSource({
  strategy = BEST.name,
  milliseconds,
}: {
  strategy?: string;
  milliseconds?: number;
}): TowerOptions {
  if (strategyChoice(strategy).goal !== BEST.goal)
    throw new InputError(`${strategy} does not give second-order cones.`);
  return {
    milliseconds,
    towerFor: (alpha, base, share) => decompose(alpha, { base, strategy, milliseconds: share }, atlas).game,
  };
}
