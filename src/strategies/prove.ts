// A proof on request: `best` with no limit on its reach, and then, if asked for, every minimal tower.
import type { Base, Weights } from '../cone/weights.ts';
import type { Atlas } from '../minimality/atlas/atlas.ts';
import { isSearchable, type Bound } from '../minimality/lower-bound.ts';
import { MOST_TOWERS, sizeOf, type Census } from '../minimality/proof/census.ts';
import { LocalCensus } from '../minimality/proof/proof.ts';
import { score } from '../tower/leaves.ts';
import type { Line } from '../tower/play.ts';
import { newTower } from '../tower/tower.ts';
import { verified } from '../tower/verify.ts';
import { DEFAULT_TIME, Search, type Budget } from './best/search.ts';
import type { Decomposition } from './decompose.ts';
import { wholeTower } from './unfold.ts';

export interface ProofProgress {
  /** The size of the towers that are being searched. */
  readonly cones: number;
  /** The partial graphs of that size so far, and roughly what share of them that is. */
  readonly graphs: number;
  readonly fraction: number;
  /** The minimum is settled, and its towers are being listed. */
  readonly isListing: boolean;
}

export interface ProveOptions extends Budget {
  readonly base?: Base;
  readonly all?: boolean;
  readonly most?: number;
  readonly onProgress?: (progress: ProofProgress) => void;
}

/** Minimal towers, no two of which differ only in their names. */
export interface Listing {
  readonly towers: readonly Decomposition[];
  readonly isComplete: boolean;
}

export interface Proved extends Decomposition {
  /** Only if it was asked for. It is empty if the minimum was not settled. */
  readonly listing?: Listing;
}

const MILLISECONDS_PER_REPORT = 100;

const progressOf = ({ size, graphs, fraction }: Census, isListing: boolean): ProofProgress => ({
  cones: size.cones,
  graphs,
  fraction,
  isListing,
});

function decompositionOf({ tower, moves }: Line, bound: Bound): Decomposition {
  const game = { alpha: tower.alpha, base: tower.base, moves };
  return { game, tower: verified(tower, 'second-order'), goal: 'second-order', count: score(tower), bound };
}

function settle(search: Search, { milliseconds, steps = Infinity, onProgress }: ProveOptions): void {
  const began = performance.now();
  // With no budget, and no size that can be searched, only the beam is left, and it has its usual time.
  const allowed = () => milliseconds ?? (search.proof?.census || steps < Infinity ? Infinity : DEFAULT_TIME);
  const left = () => allowed() - (performance.now() - began);
  while (!search.done && search.steps < steps && left() > 0) {
    search.run({ milliseconds: Math.min(left(), MILLISECONDS_PER_REPORT), steps: steps - search.steps });
    if (search.proof?.census && !search.done) onProgress?.(progressOf(search.proof.census, false));
  }
}

function list(minimal: Decomposition, options: ProveOptions): Listing {
  const { milliseconds = Infinity, steps = Infinity, most = MOST_TOWERS, onProgress } = options;
  const { game, count, bound } = minimal;
  if (count > bound.cones) return { towers: [], isComplete: false };
  const hasOneEntry = game.alpha.filter(Boolean).length === 1;
  if (hasOneEntry || !isSearchable(count)) return { towers: [minimal], isComplete: hasOneEntry };

  // One more than is wanted tells a list that is cut short from one that is just full.
  const census = new LocalCensus(sizeOf(game.alpha, game.base, count), most + 1);
  const began = performance.now();
  let reported = began;
  for (let step = 0; step < steps && !census.isOver && performance.now() - began < milliseconds; step++) {
    census.step();
    if (performance.now() - reported < MILLISECONDS_PER_REPORT) continue;
    onProgress?.(progressOf(census, true));
    reported = performance.now();
  }
  const start = newTower(game.alpha, game.base);
  const towers = census.towers
    .slice(0, most)
    .map((graph) => decompositionOf(wholeTower(start, graph), bound));
  return {
    towers: towers.length > 0 ? towers : [minimal],
    isComplete: census.isComplete && census.count <= most,
  };
}

/** Goes on until the minimum is settled, or a budget that was given is spent. */
export function prove(alpha: Weights, options: ProveOptions, atlas: Atlas): Proved {
  const { base = 'norm', milliseconds = Infinity, steps = Infinity } = options;
  const began = performance.now();
  const search = new Search(newTower(alpha, base), atlas, { proving: 'to-the-end' });
  settle(search, options);
  const best = decompositionOf(search.result(), search.bound);
  if (!options.all) return best;
  const rest = { milliseconds: milliseconds - (performance.now() - began), steps: steps - search.steps };
  return { ...best, listing: list(best, { ...options, ...rest }) };
}
