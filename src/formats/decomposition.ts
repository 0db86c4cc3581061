import { counted } from '../cone/counted.ts';
import { baseWarning, type Reading } from '../notation/read-alpha.ts';
import type { Base, Weights } from '../cone/weights.ts';
import type { Counted, Decomposition } from '../strategies/decompose.ts';
import { coneList } from '../tower/cone-list.ts';
import { nameOf } from '../tower/names.ts';
import { weightsOf, type Inequality, type Tower } from '../tower/tower.ts';
import { writeMoves } from '../game/moves.ts';
import type { ExportOptions } from './exports/exporter.ts';
import { towerLines } from './exports/text.ts';

export interface DecompositionJson {
  readonly alpha: string[];
  readonly base: Base;
  readonly strategy: string;
  /** A string only for a tower of variables whose count is beyond 2⁵³. */
  readonly count: number | string;
  readonly lowerBound: number;
  readonly provedMinimal: boolean;
  /** [a, b, c] is a·b ≥ c², and [a, c] is a ≥ ‖c‖. Null for a tower that is counted, but too large to build. */
  readonly cones: string[][] | null;
  /** Only for the chain of power cones: the two exponents of each cone. */
  readonly weights?: string[][];
  /** As in a link. */
  readonly moves: string | null;
  /** Only where α is an approximation: the largest change in any αᵢ/S. */
  readonly approximationError?: number;
  /** Only for an inequality: what it calls each of x1 … xk, and z. The constant is "1". */
  readonly names?: Reading['names'];
  /** Only for an inequality: the affine expressions that x1 … xk and z stand for, and how z is bounded. */
  readonly inequality?: Reading['inequality'];
  /** Only where a simple base was asked for, and what was typed needs a norm. */
  readonly warning?: string;
}

export const tuple = (weights: Weights): string => `(${weights.join(', ')})`;

export const conesText = (count: number | bigint): string => counted(count, 'cone');

export function decompositionJson(
  reading: Pick<Reading, 'alpha' | 'approximate' | 'error' | 'names' | 'inequality' | 'needsNorm'>,
  base: Base,
  strategy: string,
  result: Decomposition | Counted,
): DecompositionJson {
  const { alpha, approximate, error, inequality } = reading;
  const warning = baseWarning(reading, base);
  const built = 'tower' in result ? { ...result, cones: coneList(result.tower) } : undefined;
  const names = (tower: Tower, { terms, base }: Inequality) =>
    [...terms.map((term) => term.variable), base].map((v) => nameOf(tower, v));
  return {
    alpha: alpha.map(String),
    base,
    strategy,
    count: Number.isSafeInteger(Number(result.count)) ? Number(result.count) : String(result.count),
    lowerBound: result.bound.cones,
    provedMinimal: result.count === result.bound.cones,
    cones: built ? built.cones.map((cone) => names(built.tower, cone)) : null,
    ...(built?.goal === 'power-chain' && { weights: built.cones.map((cone) => weightsOf(cone).map(String)) }),
    moves: built ? writeMoves(built.game.moves) : null,
    ...(approximate && { approximationError: error }),
    ...(reading.names && { names: reading.names }),
    ...(inequality && { inequality }),
    ...(warning && { warning }),
  };
}

export function decompositionText(
  alpha: Weights,
  base: Base,
  strategy: string,
  result: Decomposition | Counted,
  options?: ExportOptions,
): string {
  const { count, bound } = result;
  const standing = count === bound.cones ? 'proved minimal' : `no tower has fewer than ${bound.cones}`;
  const heading = `α = ${tuple(alpha)}, ${base} base, ${strategy}: ${conesText(count)}, ${standing}`;
  if (!('tower' in result)) return `${heading}\n  (counted, but too large to build)`;
  return [heading, ...towerLines(result.tower, options)].join('\n  ');
}
