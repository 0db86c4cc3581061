import type { Atlas } from '../atlas/atlas.ts';
import { gcdOfNumbers, halvings, trailingZeros } from '../numbers.ts';
import type { State, Step, StepKind } from './step.ts';
export const T: Record<string, number> = {
  match: 6,
  match2: 3,
  size: 0,
  reach: 4,
  mix: 0.5,
  tz: 0.15,
  lg: 0.4,
  ls: 0,
  kk: 0.5,
  many: 40,
  slack: 1,
  cycle: 1,
  grow: 3,
  reuse: 0.55,
  bz: 1,
  gsum: 48,
  own: 0,
  third: 1,
  pruneAt: 99,
};

/** The part of the atlas that a pass of the search may use: the graphs of up to `reach` nodes. */
export class LookUp {
  readonly reach: number;
  private readonly atlas: Atlas;

  constructor(atlas: Atlas, reach: number) {
    this.atlas = atlas;
    this.reach = reach;
  }

  cost(weights: Float64Array, k: number, total: number, norm: boolean): number {
    return this.atlas.cost(weights, k, total, norm, this.reach);
  }
}

/** One state in a reusable buffer, where steps are tried without allocating. All sums stay below 2⁵³. */
export class Workbench {
  readonly weights: Float64Array;
  k = 0;
  total = 0;
  cones = 0;
  norm = false;
  /** Roughly, the operations done so far: a clock that is the same on every machine. */
  work = 0;
  /** When set, the steps of `rollOut` are written here. */
  log: Step[] | undefined;
  private readonly lookUp: LookUp;

  constructor(size: number, lookUp: LookUp) {
    this.weights = new Float64Array(size + 1);
    this.lookUp = lookUp;
  }

  load(state: State<number>): void {
    this.k = state.weights.length;
    this.total = 0;
    for (let i = 0; i < this.k; i++) this.total += this.weights[i] = state.weights[i];
    this.cones = state.cones;
    this.norm = state.norm;
  }

  copy(other: Workbench): void {
    this.k = other.k;
    for (let i = 0; i < this.k; i++) this.weights[i] = other.weights[i];
    this.total = other.total;
    this.cones = other.cones;
    this.norm = other.norm;
  }

  snapshot(): number[] {
    const copy = new Array<number>(this.k);
    for (let i = 0; i < this.k; i++) copy[i] = this.weights[i];
    return copy;
  }

  /** Joins entries i < j. */
  pair(i: number, j: number): void {
    const a = this.weights[i];
    const b = this.weights[j];
    if (a === b) this.remove(j);
    else this.replace(j, b - a);
    // The new b − a may have moved in below a.
    this.replace(a !== b && b - a < a ? i + 1 : i, 2 * a);
    this.cones++;
    this.halve();
  }

  double(i: number): void {
    this.useBase();
    this.total += this.weights[i];
    this.replace(i, 2 * this.weights[i]);
    this.halve();
  }

  /** The largest entry must hold at least half of an even total. */
  peel(): void {
    this.total /= 2;
    const left = this.weights[this.k - 1] - this.total;
    if (left === 0) this.k--;
    else this.replace(this.k - 1, left);
    this.cones++;
    this.norm = false;
    this.halve();
  }

  /** The largest entry must hold more than half of the total. */
  reuse(): void {
    this.useBase();
    const largest = this.weights[this.k - 1];
    this.replace(this.k - 1, 2 * largest - this.total);
    this.total = largest;
    this.halve();
  }

  /** Entries i < j must be within a factor of two. */
  cycle(i: number, j: number): void {
    const a = this.weights[i];
    const b = this.weights[j];
    this.replace(j, 2 * b - a);
    this.replace(i, 2 * a - b);
    this.cones += 2;
    this.reduce();
  }

  /** All of entry i and `amount` of entry j become one entry, by a tower of `cones` cones. */
  blend(i: number, j: number, amount: number, cones: number): void {
    const a = this.weights[i];
    const b = this.weights[j];
    this.replace(j, b - amount);
    this.replace(this.weights.indexOf(a), a + amount);
    this.cones += cones;
    this.reduce();
  }

  /** Merges the entries, given in ascending order, by a tower of `cones` cones. */
  group(entries: readonly number[], cones: number): void {
    let joined = this.weights[entries[0]];
    for (let p = entries.length - 1; p > 0; p--) {
      joined += this.weights[entries[p]];
      this.remove(entries[p]);
    }
    this.replace(entries[0], joined);
    this.cones += cones;
    this.reduce();
  }

  /** Finishes the cone greedily, and returns the cones in all. */
  rollOut(): number {
    const { weights } = this;
    for (;;) {
      const { k, total } = this;
      this.work += k + 4;
      const known = this.lookUp.cost(weights, k, total, this.norm);
      if (known > 0 || k === 2) {
        this.note('end');
        return this.cones + (known || halvings(total) + Number(this.norm));
      }
      let equal = 1;
      while (equal < k && weights[equal] !== weights[equal - 1]) equal++;
      const largest = weights[k - 1];
      if (equal < k) {
        this.note('pair', equal - 1, equal);
        this.pair(equal - 1, equal);
      } else if (2 * largest >= total && (total & 1) === 0) {
        this.note('peel', k - 1);
        this.peel();
      } else if (largest > T.reuse * total && (largest & 1) === 0) {
        this.note('reuse', k - 1);
        this.reuse();
      } else this.evenOut();
    }
  }

  /** A smooth guess at the cones to come, to set beside the roll-out's exact but noisy count. */
  difficulty(): number {
    const bits = Math.log2(this.total);
    let zeros = 0;
    let product = 1;
    for (let i = 0; i < this.k; i++) {
      zeros += trailingZeros(this.weights[i]);
      product += Math.log2(this.weights[i]);
    }
    return T.lg * product - T.tz * zeros + T.kk * this.k + T.ls * bits;
  }

  /** Makes the most promising pair of odd entries even, or doubles the only odd one. */
  private evenOut(): void {
    const { weights, k } = this;
    let [bestI, bestJ, bestGain] = [-1, -1, -Infinity];
    for (let j = k - 1, tried = 0; j >= 0 && tried < T.reach; j--) {
      const b = weights[j];
      if ((b & 1) === 0) continue;
      if (bestJ < 0) bestJ = j;
      tried++;
      this.work += j;
      // As a grows, the entries that could equal b − a and 2a move one way each.
      for (let i = 0, below = j, above = 0; i < j; i++) {
        const a = weights[i];
        if ((a & 1) === 0) continue;
        while (below > 0 && weights[below] > b - a) below--;
        while (above < k - 1 && weights[above] < 2 * a) above++;
        const gain =
          trailingZeros(b - a) +
          (weights[below] === b - a ? T.match : 0) +
          (weights[above] === 2 * a ? T.match2 : 0) +
          (T.size * a) / b;
        if (gain > bestGain) {
          bestI = i;
          bestJ = j;
          bestGain = gain;
        }
      }
    }
    if (bestI < 0) {
      this.note('double', bestJ);
      this.double(bestJ);
    } else {
      this.note('pair', bestI, bestJ);
      this.pair(bestI, bestJ);
    }
  }

  private note(kind: StepKind, i = -1, j = -1): void {
    if (this.log)
      this.log.push({ kind, weights: [i, j].filter((at) => at >= 0).map((at) => this.weights[at]) });
  }

  private useBase(): void {
    this.cones += this.norm ? 2 : 1;
    this.norm = false;
  }

  private remove(at: number): void {
    this.k--;
    for (let i = at; i < this.k; i++) this.weights[i] = this.weights[i + 1];
  }

  /** Changes one weight, and keeps the order. */
  private replace(from: number, weight: number): void {
    const { weights } = this;
    let at = from;
    for (; at > 0 && weights[at - 1] > weight; at--) weights[at] = weights[at - 1];
    for (; at < this.k - 1 && weights[at + 1] < weight; at++) weights[at] = weights[at + 1];
    weights[at] = weight;
  }

  private divide(factor: number): void {
    for (let i = 0; i < this.k; i++) this.weights[i] /= factor;
    this.total /= factor;
  }

  /** Enough after the steps of one cone, which bring in no odd factor. */
  private halve(): void {
    for (;;) {
      for (let i = 0; i < this.k; i++) if (this.weights[i] & 1) return;
      this.divide(2);
    }
  }

  private reduce(): void {
    let factor = this.weights[0];
    for (let i = 1; i < this.k && factor !== 1; i++) factor = gcdOfNumbers(this.weights[i], factor);
    if (factor > 1) this.divide(factor);
  }
}
