import { gcdOfNumbers, halvings, trailingZeros } from '../numbers.ts';
import type { State, StepKind } from './step.ts';
import { T, type LookUp, type Workbench } from './workbench.ts';

/** A roll-out adds at most an entry to the total before it halves, so from here it stays exact. */
export const MAX_TOTAL = 2 ** 51;

/** Called with the bench holding the state after a step on these entries. */
type Visit = (kind: StepKind, entries: readonly number[], amount?: number) => void;

const BLEND_SUMS = [3, 7, 5];
const MAX_GROUP = 4;
/** Beyond this many entries, only the steps that look best are tried. */
const FEW_ENTRIES = 12;

function promisingPairs(weights: readonly number[], wanted: number): number[][] {
  const present = new Set(weights);
  const best: { gain: number; entries: number[] }[] = [];
  for (let j = 1; j < weights.length; j++) {
    const b = weights[j];
    for (let i = 0; i < j; i++) {
      const a = weights[i];
      const matches = Number(present.has(b - a)) * T.match + Number(present.has(2 * a)) * T.match2;
      const gain =
        trailingZeros(b - a) -
        T.bz * trailingZeros(b) -
        T.own * trailingZeros(a) +
        matches +
        (T.size * a) / b;
      if (best.length === wanted && gain <= best[wanted - 1].gain) continue;
      const at = best.findIndex((other) => other.gain < gain);
      best.splice(at < 0 ? best.length : at, 0, { gain, entries: [i, j] });
      best.length = Math.min(best.length, wanted);
    }
  }
  return best.map((pair) => pair.entries);
}

/** Subsets whose own tower is hardly larger than the number of entries that it merges. */
function forEachCheapGroup(
  weights: readonly number[],
  lookUp: LookUp,
  found: (entries: number[], cones: number) => void,
) {
  const reduced = new Float64Array(MAX_GROUP);
  const largest = weights.length > FEW_ENTRIES ? 2 : Math.min(MAX_GROUP, weights.length - 1);
  const extend = (entries: number[], factor: number, total: number) => {
    for (let next = (entries.at(-1) ?? -1) + 1; next < weights.length; next++) {
      const grownTotal = total + weights[next];
      if (factor > 0 && grownTotal > T.gsum * factor) return;
      const grownFactor = gcdOfNumbers(weights[next], factor);
      if (grownTotal > T.gsum * grownFactor) continue;
      const grown = [...entries, next];
      if (grown.length > 1) {
        for (let p = 0; p < grown.length; p++) reduced[p] = weights[grown[p]] / grownFactor;
        const cones = lookUp.cost(reduced, grown.length, grownTotal / grownFactor, false);
        if (cones > 0 && cones <= grown.length + (weights.length > FEW_ENTRIES ? 0 : T.slack))
          found(grown, cones);
      }
      if (grown.length < largest) extend(grown, grownFactor, grownTotal);
    }
  };
  extend([], 0, 0);
}

/** Tries each step that is worth trying from a state of three or more entries. */
export function forEachBranch(
  state: State<number>,
  bench: Workbench,
  lookUp: LookUp,
  width: number,
  visit: Visit,
): void {
  const { weights } = state;
  const k = weights.length;
  const total = weights.reduce((a, b) => a + b);
  const tryPair = (entries: readonly number[]) => {
    bench.load(state);
    bench.pair(entries[0], entries[1]);
    visit('pair', entries);
  };
  // A blend pays for its cones only where it may leave every weight divisible by the sum of its parts.
  const divisors = BLEND_SUMS.slice(0, T.third).filter((divisor) => total % divisor === 0);
  const tryBlends = (i: number, j: number) => {
    for (const divisor of divisors) {
      for (let own = 1; own < divisor; own++) {
        const amount = (weights[i] / own) * (divisor - own);
        if (weights[i] % own !== 0 || amount >= weights[j] || (weights[j] - amount) % divisor !== 0) continue;
        bench.load(state);
        bench.blend(i, j, amount, halvings(divisor));
        visit('blend', [i, j], amount);
      }
    }
  };
  const equal = weights.findIndex((weight, i) => weight === weights[i + 1]);
  if (equal >= 0) return tryPair([equal, equal + 1]);

  bench.work += 4 * k * k;
  if (k > FEW_ENTRIES) promisingPairs(weights, Math.min(T.many, 2 + 2 * width)).forEach(tryPair);
  for (let j = 0; j < k; j++) {
    if ((k <= FEW_ENTRIES || (j < FEW_ENTRIES && weights[j] & 1)) && total + weights[j] < MAX_TOTAL) {
      bench.load(state);
      bench.double(j);
      visit('double', [j]);
    }
    for (let i = 0; i < j && k <= FEW_ENTRIES; i++) {
      tryPair([i, j]);
      tryBlends(i, j);
      tryBlends(j, i);
      if (!T.cycle || weights[j] >= 2 * weights[i]) continue;
      if (T.cycle === 1 && (total % 3 !== 0 || (weights[i] + weights[j]) % 3 !== 0)) continue;
      bench.load(state);
      bench.cycle(i, j);
      visit('cycle', [i, j]);
    }
  }
  if (2 * weights[k - 1] >= total && total % 2 === 0) {
    bench.load(state);
    bench.peel();
    visit('peel', [k - 1]);
  }
  if (2 * weights[k - 1] > total) {
    bench.load(state);
    bench.reuse();
    visit('reuse', [k - 1]);
  }
  forEachCheapGroup(weights, lookUp, (entries, cones) => {
    bench.load(state);
    bench.group(entries, cones);
    visit('group', entries);
  });
}
