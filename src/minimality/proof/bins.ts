// Each exit belongs to one xᵢ, whose exits must add up to αᵢ/S. So exits are items, and the xᵢ are bins.
// An item that goes into a bin which holds one already is a repeat.
import { ROW } from './partial-graph.ts';

export const NO_FIT = -1;

export class Bins {
  /** Filled by the caller: the root's chance of each exit, times Δ. */
  readonly items = new Int32Array(ROW);
  private readonly k: number;
  /** At Δ·k + i: ⌊Δ·αᵢ/S⌋, the largest first. */
  private readonly sizes: Int32Array;
  private readonly room = new Int32Array(ROW);

  constructor(weights: readonly number[], maxDeterminant: number) {
    const total = weights.reduce((a, b) => a + b);
    const descending = weights.toSorted((a, b) => b - a);
    this.k = weights.length;
    this.sizes = new Int32Array((maxDeterminant + 1) * this.k);
    for (let determinant = 0; determinant <= maxDeterminant; determinant++) {
      for (let bin = 0; bin < this.k; bin++)
        this.sizes[determinant * this.k + bin] = Math.floor((determinant * descending[bin]) / total);
    }
  }

  /** Whether each bin that is smaller than `leastNew` can have one of the first `count` items to itself. */
  servesSmallBins(count: number, determinant: number, leastNew: number): boolean {
    const { items, sizes, k } = this;
    for (let small = 1; small <= k; small++) {
      const size = sizes[determinant * k + k - small];
      if (size >= leastNew) break;
      let fitting = 0;
      for (let i = 0; i < count; i++) if (items[i] <= size) fitting++;
      if (fitting < small) return false;
    }
    return true;
  }

  /**
   * NO_FIT if the first `count` items cannot be packed with at most `most` repeats. Otherwise a number of
   * repeats that no packing goes below, given that none goes below `least`. Sorts the items.
   */
  repeatsNeeded(count: number, determinant: number, least: number, most: number): number {
    const { items, sizes, room, k } = this;
    const largest = determinant * k;
    for (let i = 0; i < count; i++) {
      const item = items[i];
      if (item > sizes[largest]) return NO_FIT;
      let at = i;
      for (; at > 0 && items[at - 1] < item; at--) items[at] = items[at - 1];
      items[at] = item;
    }

    // Largest to largest gives as many items as possible a bin of their own.
    let matched = 0;
    for (let i = 0; i < count; i++) if (matched < k && items[i] <= sizes[largest + matched]) matched++;
    if (matched === count) return least;
    const repeats = Math.max(least, count - matched);
    if (repeats > most) return NO_FIT;

    for (let bin = 0; bin < k; bin++) room[bin] = sizes[largest + bin];
    if (this.fits(0, count, 0, repeats)) return repeats;
    return repeats < most && this.fits(0, count, 0, most) ? repeats + 1 : NO_FIT;
  }

  /** Tries every bin for the item at `from`. `used` is the set of bins that hold something. */
  private fits(from: number, count: number, used: number, repeats: number): boolean {
    if (from === count) return true;
    const { room, k } = this;
    const item = this.items[from];
    let lastTried = -1;
    for (let bin = k - 1; bin >= 0; bin--) {
      const space = room[bin];
      const repeat = (used >> bin) & 1;
      const state = 2 * space + repeat;
      if (space < item || repeat > repeats || state === lastTried) continue;
      lastTried = state;
      room[bin] = space - item;
      const fits = this.fits(from + 1, count, used | (1 << bin), repeats - repeat);
      room[bin] = space;
      if (fits) return true;
    }
    return false;
  }
}
