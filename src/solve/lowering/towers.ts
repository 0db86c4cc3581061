import { grouped } from '../../cone/counted.ts';
import { InputError } from '../../cone/input-error.ts';
import { shares, type Base, type Weights } from '../../cone/weights.ts';
import { DEFAULT_TIME } from '../../strategies/best/search.ts';
import { countingBound } from '../../minimality/lower-bound.ts';
import { leaves } from '../../tower/leaves.ts';
import { replay } from '../../tower/play.ts';
import { resolved, weightsOf, withoutZeros } from '../../tower/tower.ts';
import type { Game, Inequality, Tower, Variable } from '../../tower/tower.ts';
import { verified } from '../../tower/verify.ts';
import { baseOf, powerCones, type PowerBlock, type Problem } from '../problem.ts';

export interface TowerOptions {
  /** A won game for this cone, found in about that time. */
  towerFor(alpha: Weights, base: Base, milliseconds: number): Game;
  /** For all the towers together. */
  readonly milliseconds?: number;
  /** Called with a sentence before each stage that can take long. */
  onProgress?(message: string): void;
}

export interface ProvedTower {
  readonly game: Game;
  readonly tower: Tower;
  /** Without zero weights, and in the variables that are left after sharing. */
  readonly leaves: readonly (Inequality & { readonly id: number })[];
  /** For each auxiliary variable, the variables that it is the mean of, and their shares. */
  readonly means: readonly { readonly of: readonly Variable[]; readonly beta: readonly number[] }[];
}

export type TowerOf = (block: PowerBlock) => ProvedTower;

/** In the whole lowered problem. More would not fit in memory. */
const MAX_CONES = 500_000;

const keyOf = (block: PowerBlock): string => `${baseOf(block)} ${block.alpha.join()}`;

function proved(game: Game): ProvedTower {
  const tower = verified(replay(game));
  const tidy = (leaf: Inequality) => resolved(tower, { ...leaf, terms: withoutZeros(leaf.terms) });
  const means = tower.auxiliaries.map(({ meanOf: terms }) => ({
    of: terms.map((term) => term.variable),
    beta: shares(weightsOf({ terms })),
  }));
  return { game, tower, leaves: leaves(tower).map((leaf) => ({ id: leaf.id, ...tidy(leaf) })), means };
}

function checkCones(cones: number): void {
  if (cones <= MAX_CONES) return;
  const [needed, limit] = [cones, MAX_CONES].map(grouped);
  throw new InputError(`The towers would have at least ${needed} cones in all, and the limit is ${limit}.`);
}

/** One tower for each distinct cone. Time that one leaves unused goes to the rest. */
export function buildTowers(problem: Problem, options: TowerOptions): TowerOf {
  const deadline = performance.now() + (options.milliseconds ?? DEFAULT_TIME);
  const distinct = new Map<string, { alpha: Weights; base: Base; uses: number }>();
  for (const { block } of powerCones(problem)) {
    const uses = (distinct.get(keyOf(block))?.uses ?? 0) + 1;
    distinct.set(keyOf(block), { alpha: block.alpha, base: baseOf(block), uses });
  }
  const wanted = [...distinct.values()];
  checkCones(
    wanted.reduce((total, { alpha, base, uses }) => total + uses * countingBound(alpha, base).cones, 0),
  );

  const towers = new Map<string, ProvedTower>();
  let cones = 0;
  for (const [key, { alpha, base, uses }] of distinct) {
    options.onProgress?.(`Building tower ${towers.size + 1} of ${distinct.size}`);
    const share = Math.max(0, deadline - performance.now()) / (distinct.size - towers.size);
    const tower = proved({ alpha, base, moves: options.towerFor(alpha, base, share).moves });
    checkCones((cones += uses * tower.leaves.length));
    towers.set(key, tower);
  }
  return (block) => towers.get(keyOf(block))!;
}
