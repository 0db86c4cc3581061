import type { Base } from '../cone/weights.ts';
import { decompositionJson, type DecompositionJson } from '../formats/decomposition.ts';
import { baseFor } from '../notation/read-alpha.ts';
import { decomposeOrCount } from '../strategies/decompose.ts';
import { BEST } from '../strategies/index.ts';
import { readAlpha, type Alpha } from './alpha.ts';
import { atlas } from './assets.ts';
import { optionsOf } from './checks.ts';

export interface SearchOptions {
  /** `best`, which is the default, `subset-sum`, `powers-of-two` or `tower-of-variables`. */
  readonly strategy?: string;
  /** How long `best` may search: 1,000 unless `steps` is given. */
  readonly milliseconds?: number;
  /** How far an approximation of α may move each αᵢ/S: 1e-9. */
  readonly tolerance?: number;
}

export interface DecomposeOptions extends SearchOptions {
  /** Unless given, the base that follows from an inequality, and else `norm`. */
  readonly base?: Base;
  /** A budget for `best` that gives the same tower on every machine. */
  readonly steps?: number;
}

export type Decomposition = DecompositionJson;

/** A verified tower for α, as `tower-tycoon decompose --format json` prints it. */
export function decompose(alpha: Alpha, given?: DecomposeOptions): Decomposition {
  const options = optionsOf(given);
  const reading = readAlpha(alpha, options);
  const { strategy = BEST.name } = options;
  const base = baseFor(reading, options.base);
  return decompositionJson(
    reading,
    base,
    strategy,
    decomposeOrCount(reading.alpha, { ...options, base, proves: true }, atlas),
  );
}
