import type { Atlas } from '../../minimality/atlas/atlas.ts';
import { halvings } from '../../minimality/numbers.ts';
import { oddPairs } from './odd-pairs.ts';
import { ENTRY_AND_BASE, recipesUpTo, TWO_ENTRIES, type Recipe } from './recipes.ts';
import { branchOf, type Branch } from './step.ts';
import type { StateBuffer } from './state-buffer.ts';

/** Up to this many entries, every recipe is tried on every choice of entries. Beyond, only the best pairs. */
const FEW_ENTRIES = 8;
/** Recipes of three cones repay their time up to this many entries, and those of two beyond. */
const VERY_FEW_ENTRIES = 4;
const MAX_ODD_PAIRS = 40;

/** A join that uses up no entry adds one. It is tried only close to the atlas, where there are few. */
const PARTIAL_JOINS = { maxTotal: 2048, maxConesLeft: 12 };

/** Only a state with few entries gains any, so this much room is always enough. */
export const MAX_EXTRA_ENTRIES = FEW_ENTRIES;

/** Every list of `length` different entries out of k. */
function arrangements(length: number, k: number): number[][] {
  if (length === 0) return [[]];
  const entries = Array.from({ length: k }, (_, entry) => entry);
  return arrangements(length - 1, k).flatMap((list) =>
    entries.filter((entry) => !list.includes(entry)).map((entry) => [...list, entry]),
  );
}

/** The recipe's joins and peels on k entries, less the mirror images and those that smaller steps add up to. */
function branchesBy(recipe: Recipe, k: number): Branch[] {
  const { parts, basePart, sum, graph } = recipe;
  const isChainTo = (part: number) => graph.length > 1 && part === 1 && sum === 2 ** graph.length;
  const inOrder = (entries: number[], p: number) =>
    p + 1 >= parts.length || (parts[p] - parts[p + 1] || entries[p] - entries[p + 1]) < 0;
  // A join uses up its first entry, so a smaller entry cannot give as large a part.
  const canSpare = (entries: number[]) =>
    entries.every((entry, p) => entry >= entries[0] || parts[p] < parts[0]);
  return arrangements(parts.length, k).flatMap((entries) => [
    ...(!isChainTo(parts[0]) && inOrder(entries, 1) && canSpare(entries)
      ? [branchOf('join', recipe, entries)]
      : []),
    ...(!isChainTo(basePart) && inOrder(entries, 0) && basePart > 0
      ? [branchOf('peel', recipe, entries)]
      : []),
  ]);
}

/** The joins that take an odd amount from the last one or two odd entries, so that all can be halved. */
function partialJoins(buffer: StateBuffer): Branch[] {
  const odd = buffer.oddEntries();
  if (odd.length > 2) return [];
  const recipe = odd.length === 2 ? TWO_ENTRIES : ENTRY_AND_BASE;
  return Array.from({ length: buffer.weights[odd[0]] >> 1 }, (_, i) =>
    branchOf('join', recipe, odd, 2 * i + 1),
  );
}

/** The steps that use the base to bring the total to a power of two. They add an entry, but the total then halves. */
function toPowerOfTwo({ weights, k, total }: StateBuffer): Branch[] {
  const half = 2 ** (halvings(total) - 1);
  const gap = 2 * half - total;
  if (gap === 0) return [];
  const branches = [branchOf('reuse', ENTRY_AND_BASE, [k - 1], half)];
  for (let i = k - 1; weights[i] > gap; i--) branches.push(branchOf('join', ENTRY_AND_BASE, [i], gap));
  return branches;
}

const onLargest = (kind: 'peel' | 'reuse', k: number): Branch => branchOf(kind, ENTRY_AND_BASE, [k - 1]);

const doubleAnOdd = (buffer: StateBuffer): Branch =>
  branchOf('join', ENTRY_AND_BASE, [buffer.oddEntries()[0]]);

/** One branch that is allowed and always makes progress, chosen without looking ahead. */
export function greedyBranch(buffer: StateBuffer): Branch {
  const { weights, k, total } = buffer;
  const largest = weights[k - 1];
  if (2 * largest >= total && (total & 1) === 0) return onLargest('peel', k);
  if (2 * largest > total && (largest & 1) === 0) return onLargest('reuse', k);
  return oddPairs(buffer, 1)[0] ?? doubleAnOdd(buffer);
}

/** The branches that are worth trying from a state. The buffer says which of them are allowed. */
export class Branches {
  private readonly recipes: Recipe[];
  private readonly byEntries: Branch[][] = [];

  constructor(atlas: Atlas) {
    this.recipes = recipesUpTo(3, atlas);
  }

  /** `conesLeft` is how many more cones would only equal the best tower so far. */
  from(buffer: StateBuffer, beamWidth: number, conesLeft: number): readonly Branch[] {
    const { k, total } = buffer;
    if (k > FEW_ENTRIES) {
      const pairs = oddPairs(buffer, Math.min(MAX_ODD_PAIRS, 4 + 2 * beamWidth));
      return [...pairs, doubleAnOdd(buffer), onLargest('peel', k), onLargest('reuse', k)];
    }
    const all = (this.byEntries[k] ??= this.allOn(k));
    const isClose = total <= PARTIAL_JOINS.maxTotal && conesLeft <= PARTIAL_JOINS.maxConesLeft;
    return all.concat(toPowerOfTwo(buffer), isClose ? partialJoins(buffer) : []);
  }

  private allOn(k: number): Branch[] {
    const recipes = this.recipes.filter(({ graph }) => graph.length <= (k <= VERY_FEW_ENTRIES ? 3 : 2));
    return [onLargest('reuse', k), ...recipes.flatMap((recipe) => branchesBy(recipe, k))];
  }
}
