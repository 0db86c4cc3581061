// What the constraints hold at zero, as far as bounds that are handed from row to row can tell. With x, w ≥ 0, the
// row x + w ≤ 0 holds both at zero. That closes (x, y, z) ∈ P(α), so z = 0, and v ≤ z then holds v at zero too.
import { memoised } from '../../cone/memoised.ts';
import { times, type Affine } from '../affine.ts';
import { entriesOf, partOf, placedBlocks, sizeOf, type Placed, type Problem } from '../problem.ts';
import { curvedCones, flattened, weightedIn, type Closed } from './faces.ts';
import { EFFORT, TOLERANCES } from './tolerances.ts';

export interface Zeros {
  /** By variable. */
  readonly isZero: readonly boolean[];
  readonly closed: Closed;
}

class Bounds {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  hasMoved = false;

  constructor(size: number) {
    this.lower = new Float64Array(size).fill(-Infinity);
    this.upper = new Float64Array(size).fill(Infinity);
  }

  private largestTerm(coefficient: number, j: number): number {
    return coefficient === 0 ? 0 : coefficient * (coefficient > 0 ? this.upper[j] : this.lower[j]);
  }

  /** The most that the row's bounded terms come to, and how many terms have no bound. */
  private largest({ variables, coefficients, constant }: Affine) {
    let sum = constant;
    let bulk = Math.abs(constant);
    let unbounded = 0;
    for (let i = 0; i < variables.length && unbounded < 2; i++) {
      const term = this.largestTerm(coefficients[i], variables[i]);
      if (Number.isFinite(term)) {
        sum += term;
        bulk += Math.abs(term);
      } else unbounded++;
    }
    return { sum: Math.abs(sum) <= TOLERANCES.rounding * bulk ? 0 : sum, unbounded };
  }

  isAtMostZero(row: Affine): boolean {
    const { sum, unbounded } = this.largest(row);
    return unbounded === 0 && sum === 0;
  }

  /** Takes in that the row is ≥ 0. One that cannot be is left for the solver, which proves that with a ray. */
  require(row: Affine): void {
    const { sum, unbounded } = this.largest(row);
    if (unbounded > 1 || (unbounded === 0 && sum < 0)) return;
    for (let i = 0; i < row.variables.length; i++) {
      const j = row.variables[i];
      const coefficient = row.coefficients[i];
      const term = this.largestTerm(coefficient, j);
      if (coefficient === 0 || (unbounded === 1 && Number.isFinite(term))) continue;
      const from = unbounded === 1 ? 0 : coefficient > 0 ? this.upper[j] : this.lower[j];
      const step = sum / coefficient;
      const isZero = Math.abs(from - step) <= TOLERANCES.rounding * Math.abs(from);
      this.tighten(j, isZero ? 0 : from - step, coefficient > 0);
    }
  }

  /** Only a bound that is new, or halves the interval, or reaches zero, is worth another pass. */
  private tighten(j: number, bound: number, isLower: boolean): void {
    const side = isLower ? this.lower : this.upper;
    const gain = isLower ? bound - side[j] : side[j] - bound;
    if (!(gain > 0)) return;
    if (bound === 0 || 2 * gain >= this.upper[j] - this.lower[j]) this.hasMoved = true;
    side[j] = bound;
  }
}

/** The rows that a linear block says are ≥ 0. */
function inequalitiesOf(entries: readonly Affine[], placed: Placed): Affine[] {
  const { kind } = placed.block;
  const rows = partOf(entries, placed);
  const atLeast = kind === 'L+' || kind === 'L=' ? rows : [];
  return kind === 'L-' || kind === 'L=' ? atLeast.concat(rows.map((row) => times(row, -1))) : atLeast;
}

export const zerosOf = memoised((problem: Problem): Zeros => {
  const entries = entriesOf(problem);
  const bounds = new Bounds(sizeOf(problem.variables));
  const inequalities: Affine[] = [];
  const addFlattened = (cone: Placed, base: 'F' | 'L=') =>
    flattened(cone, base)
      .flatMap((part) => inequalitiesOf(entries, part))
      .forEach((row) => inequalities.push(row));

  for (const placed of placedBlocks(problem)) addFlattened(placed, 'F');

  const closed = new Map<number, number[]>();
  for (let pass = 0; pass < EFFORT.boundPasses; pass++) {
    bounds.hasMoved = false;
    for (const row of inequalities) bounds.require(row);
    // A chain of rows may be written in either order.
    inequalities.reverse();
    for (const cone of curvedCones(problem)) {
      const held = weightedIn(cone).filter((i) => bounds.isAtMostZero(entries[cone.start + i]));
      if (held.length === 0) continue;
      if (!closed.has(cone.start)) {
        addFlattened(cone, 'L=');
        bounds.hasMoved = true;
      }
      closed.set(cone.start, held);
    }
    if (!bounds.hasMoved) break;
  }
  return { isZero: Array.from(bounds.lower, (lower, j) => lower === 0 && bounds.upper[j] === 0), closed };
});
