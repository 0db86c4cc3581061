import { provedJson, type ProvedJson } from '../formats/proof.ts';
import { baseFor } from '../notation/read-alpha.ts';
import { prove as proveExactly, type ProofProgress } from '../strategies/prove.ts';
import { readAlpha, type Alpha } from './alpha.ts';
import { atlas } from './assets.ts';
import { optionsOf } from './checks.ts';
import type { DecomposeOptions } from './towers.ts';

export type { ProofProgress };

export interface ProveOptions extends Omit<DecomposeOptions, 'strategy' | 'milliseconds'> {
  /** No limit unless it is given. */
  readonly milliseconds?: number;
  /** List every minimal tower too. */
  readonly all?: boolean;
  /** Where that list is cut short: 1,000. */
  readonly most?: number;
  /** Called about ten times a second. What it throws ends the search, and is thrown on. */
  readonly onProgress?: (progress: ProofProgress) => void;
}

export type Proved = ProvedJson;

/** Searches until the minimum is settled, as `tower-tycoon decompose --prove --format json` does. */
export function prove(alpha: Alpha, given?: ProveOptions): Proved {
  const options = optionsOf(given);
  const reading = readAlpha(alpha, options);
  const base = baseFor(reading, options.base);
  return provedJson(reading, proveExactly(reading.alpha, { ...options, base }, atlas()));
}
