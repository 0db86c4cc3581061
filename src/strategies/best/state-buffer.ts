import { entersRoot } from '../../minimality/graph.ts';
import { gcdOfNumbers, remainder, trailingZeros } from '../../minimality/numbers.ts';
import { TWO_ENTRIES } from './recipes.ts';
import { branchOf, type Branch, type State, type Step } from './step.ts';

/** States stay below this total, so that their arithmetic is exact in floats, with room for a doubling. */
export const MAX_TOTAL = 2 ** 51;

/** The work of a step apart from its pass over the entries, in entries. */
const STEP_OVERHEAD = 8;

/** One state in a reusable buffer, where steps are tried without allocating. */
export class StateBuffer {
  /** The first k are in use. */
  readonly weights: Float64Array;
  k = 0;
  total = 0;
  cones = 0;
  norm = false;
  /** Roughly, the operations done so far: a clock that is the same on every machine. */
  work = 0;
  /** When set, each step taken is written here. */
  log: Step[] | undefined = undefined;

  constructor(capacity: number) {
    this.weights = new Float64Array(capacity);
  }

  load({ weights, cones, norm }: State): void {
    let total = 0;
    for (let i = 0; i < weights.length; i++) total += this.weights[i] = weights[i];
    this.k = weights.length;
    this.total = total;
    this.cones = cones;
    this.norm = norm;
  }

  snapshot(): number[] {
    const copy = new Array<number>(this.k);
    for (let i = 0; i < this.k; i++) copy[i] = this.weights[i];
    return copy;
  }

  oddEntries(): number[] {
    const odd: number[] = [];
    for (let i = 0; i < this.k; i++) if (this.weights[i] & 1) odd.push(i);
    return odd;
  }

  /** Whether the entries have the weight for this branch, in whole numbers. */
  allows(branch: Branch): boolean {
    const { kind, recipe, entries } = branch;
    const unit = this.unitOf(branch);
    if (unit !== Math.floor(unit)) return false;
    for (let p = 0; p < entries.length; p++)
      if (this.weights[entries[p]] < unit * recipe.parts[p]) return false;
    if (kind === 'reuse') return 2 * unit > this.total;
    return kind === 'peel' || this.total + unit * recipe.basePart < 2 * MAX_TOTAL;
  }

  /** Takes a branch that is allowed, and then joins equal entries, which is hardly ever wrong. */
  take(branch: Branch): void {
    this.apply(branch);
    this.joinEquals();
  }

  joinEquals(): void {
    for (let i = 1; i < this.k && this.k > 2; i++) {
      if (this.weights[i] !== this.weights[i - 1]) continue;
      this.apply(branchOf('join', TWO_ENTRIES, [i - 1, i]));
      i--;
    }
  }

  private unitOf({ kind, recipe, entries, unit }: Branch): number {
    return kind === 'peel' ? this.total / recipe.sum : unit || this.weights[entries[0]] / recipe.parts[0];
  }

  private apply(branch: Branch): void {
    const { kind, recipe, entries } = branch;
    const { weights, total } = this;
    const unit = this.unitOf(branch);
    this.log?.push({ kind, recipe, unit, weights: entries.map((entry) => weights[entry]) });
    for (let p = 0; p < entries.length; p++) weights[entries[p]] -= unit * recipe.parts[p];
    this.cones += recipe.graph.length;
    this.work += this.k + STEP_OVERHEAD;

    if (kind === 'join') {
      weights[this.k++] = unit * recipe.sum;
      this.total += unit * recipe.basePart;
      if (recipe.basePart > 0) this.spendBase(true);
    } else {
      if (kind === 'reuse') weights[this.k++] = 2 * unit - total;
      this.total = unit * recipe.basePart;
      this.spendBase(kind === 'reuse' || (this.norm && entersRoot(recipe.graph)));
    }
    this.tidy(kind === 'join' ? recipe.sum : recipe.basePart);
  }

  /** A norm that goes on a left-hand side costs the cone of rule 3. */
  private spendBase(isOnLeft: boolean): void {
    if (this.norm && isOnLeft) this.cones++;
    this.norm = false;
  }

  /** Drops zeros, sorts, and makes the weights coprime. Their common odd factor, if any, divides `suspect`. */
  private tidy(suspect: number): void {
    const { weights, k } = this;
    let kept = 0;
    let lowBits = 0;
    for (let i = 0; i < k; i++) {
      const weight = weights[i];
      if (weight === 0) continue;
      lowBits |= weight;
      let at = kept++;
      for (; at > 0 && weights[at - 1] > weight; at--) weights[at] = weights[at - 1];
      weights[at] = weight;
    }
    this.k = kept;

    let factor = suspect >> trailingZeros(suspect);
    for (let i = 0; i < kept && factor > 1; i++) factor = gcdOfNumbers(factor, remainder(weights[i], factor));
    factor *= (1 << trailingZeros(lowBits)) >>> 0;
    if (factor === 1) return;
    for (let i = 0; i < kept; i++) weights[i] /= factor;
    this.total /= factor;
    // The low bits show only the first 31 factors of two.
    if (lowBits === 0) this.tidy(1);
  }
}
