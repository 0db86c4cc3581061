import { trailingZeros } from '../../minimality/numbers.ts';
import { TWO_ENTRIES } from './recipes.ts';
import { branchOf, type Branch } from './step.ts';
import type { StateBuffer } from './state-buffer.ts';

// What (a, b) → (2a, b − a) gains, where each trailing zero bit of b − a counts 1.
/** b − a equals another entry, so one more cone removes an entry. */
const GAIN_OF_MATCH = 6;
/** Each entry that 2a, or a matched b − a, goes on to absorb as it doubles. */
const GAIN_OF_CARRY = 2;
/** In proportion to a / b, which is how much of b goes. */
const GAIN_OF_SHRINKING = 2.5;

/** Bounds the work on one state. The pairs with the largest b come first. */
const MAX_PAIRS = 2500;

/** For each entry w, how many of 2w, 4w, … are entries too, without a gap. */
function carries({ weights, k }: StateBuffer): number[] {
  const lengths = new Array<number>(k).fill(0);
  for (let i = k - 1, double = k - 1; i >= 0; i--) {
    while (weights[double] > 2 * weights[i]) double--;
    if (weights[double] === 2 * weights[i]) lengths[i] = lengths[double] + 1;
  }
  return lengths;
}

/** The most promising joins of two odd entries, best first. Each leaves both even. */
export function oddPairs(buffer: StateBuffer, wanted: number): Branch[] {
  const { weights } = buffer;
  const odd = buffer.oddEntries();
  const carry = carries(buffer);
  const best: { gain: number; entries: number[] }[] = [];
  let toBeat = -Infinity;
  let pairs = 0;
  for (let q = odd.length - 1; q > 0 && pairs < MAX_PAIRS; pairs += q--) {
    const b = weights[odd[q]];
    // As a grows, the entry that could equal b − a only moves down.
    for (let p = 0, match = odd[q]; p < q; p++) {
      const a = weights[odd[p]];
      while (match > 0 && weights[match] > b - a) match--;
      let gain = trailingZeros(b - a) + (GAIN_OF_SHRINKING * a) / b + GAIN_OF_CARRY * carry[odd[p]];
      if (weights[match] === b - a) gain += GAIN_OF_MATCH + GAIN_OF_CARRY * carry[match];
      if (gain <= toBeat) continue;
      let at = Math.min(best.length, wanted - 1);
      for (; at > 0 && best[at - 1].gain < gain; at--) best[at] = best[at - 1];
      best[at] = { gain, entries: [odd[p], odd[q]] };
      if (best.length === wanted) toBeat = best[wanted - 1].gain;
    }
  }
  buffer.work += 2 * buffer.k + pairs;
  return best.map(({ entries }) => branchOf('join', TWO_ENTRIES, entries));
}
