import type { Base, Weights } from '../cone/weights.ts';
import { score } from '../tower/leaves.ts';
import { newTower, type Game, type Goal, type Tower } from '../tower/tower.ts';
import { verified } from '../tower/verify.ts';
import type { Atlas } from '../minimality/atlas/atlas.ts';
import { DEFAULT_TIME, Search, type Budget } from './best/search.ts';
import { BEST, strategyChoice, unbuiltCount } from './index.ts';
import { countingBound, type Bound } from '../minimality/lower-bound.ts';
import { playStrategy } from './strategy.ts';

export interface DecomposeOptions extends Budget {
  readonly base?: Base;
  readonly strategy?: string;
  /** Whether `best` also works on a proof beyond the atlas, where one is within reach. */
  readonly proves?: boolean;
}

export interface Decomposition {
  readonly game: Game;
  /** Verified. */
  readonly tower: Tower;
  readonly goal: Goal;
  readonly count: number;
  readonly bound: Bound;
}

/** A tower of variables that is only counted. */
export interface Counted {
  readonly count: bigint;
  readonly bound: Bound;
}

/** Setting up comes out of the time, up to this share: for a huge α, a first pass repays running late. */
const MAX_SET_UP_SHARE = 0.25;

/** A whole tower for α by a named strategy. Only `best` asks for the atlas. */
export function decompose(alpha: Weights, options: DecomposeOptions, atlas: () => Atlas): Decomposition {
  const { base = 'norm', steps, milliseconds = steps === undefined ? DEFAULT_TIME : Infinity } = options;
  const strategy = strategyChoice(options.strategy ?? BEST.name);
  const start = newTower(alpha, base);
  const play = () => {
    if ('finish' in strategy) {
      return { line: playStrategy(strategy, start), bound: countingBound(alpha, base, strategy.goal) };
    }
    const began = performance.now();
    const search = new Search(start, atlas(), { proving: options.proves ? 'within-reach' : undefined });
    const setUp = Math.min(performance.now() - began, MAX_SET_UP_SHARE * milliseconds);
    search.run({ milliseconds: milliseconds - setUp, steps });
    return { line: search.result(), bound: search.bound };
  };
  const { line, bound } = play();
  const tower = verified(line.tower, strategy.goal);
  return { game: { alpha, base, moves: line.moves }, tower, goal: strategy.goal, count: score(tower), bound };
}

/** The same, but a tower that is too large to build is counted instead of refused. */
export function decomposeOrCount(
  alpha: Weights,
  options: DecomposeOptions,
  atlas: () => Atlas,
): Decomposition | Counted {
  const { base = 'norm', strategy = BEST.name } = options;
  const count = unbuiltCount(strategy, alpha, base);
  return count ? { count, bound: countingBound(alpha, base) } : decompose(alpha, options, atlas);
}
