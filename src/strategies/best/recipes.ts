import { commonFactor } from '../../cone/weights.ts';
import type { Atlas } from '../../minimality/atlas/atlas.ts';
import { exit, type Graph } from '../../minimality/graph.ts';

/** A small tower that makes the weighted mean of some entries and, perhaps, a base. */
export interface Recipe {
  readonly parts: readonly number[];
  readonly basePart: number;
  readonly sum: number;
  /** Its exits are the entries in order, and then the base. */
  readonly graph: Graph;
}

const MIDPOINT: Graph = [[exit(0), exit(1)]];

export const TWO_ENTRIES: Recipe = { parts: [1, 1], basePart: 0, sum: 2, graph: MIDPOINT };
export const ENTRY_AND_BASE: Recipe = { parts: [1], basePart: 1, sum: 2, graph: MIDPOINT };

/** Every list of two or three positive numbers that add up to `sum`. */
function* compositions(sum: number): Generator<number[]> {
  for (let a = 1; a < sum; a++) {
    yield [a, sum - a];
    for (let b = 1; a + b < sum; b++) yield [a, b, sum - a - b];
  }
}

/** Every mean of two or three points that takes at most this many cones. */
export function recipesUpTo(cones: number, atlas: Atlas): Recipe[] {
  const recipes: Recipe[] = [];
  for (let sum = 2; sum <= 2 ** cones; sum++) {
    for (const parts of compositions(sum)) {
      const weights = parts.map(BigInt);
      const graph = commonFactor(weights) === 1n && atlas.minimum(weights, true);
      if (!graph || graph.length > cones) continue;
      recipes.push(
        { parts, basePart: 0, sum, graph },
        { parts: parts.slice(0, -1), basePart: parts.at(-1)!, sum, graph },
      );
    }
  }
  return recipes;
}
