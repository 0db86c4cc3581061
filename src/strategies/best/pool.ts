import type { Branch, State, Trail } from './step.ts';
import type { StateBuffer } from './state-buffer.ts';

export interface Candidate extends State {
  readonly trail: Trail<Branch>;
  /** Lower is better. */
  readonly rank: number;
}

/** The work of keeping a state, in the buffer's units. */
const WORK_OF_KEEPING = 30;

/** The best few states that have spent the same number of cones. */
export class Pool {
  private readonly width: number;
  private readonly seen = new Set<number>();
  private candidates: Candidate[] = [];
  private cutOff = Infinity;

  constructor(width: number) {
    this.width = width;
  }

  /** Whether any state has been turned away for lack of room. */
  get overflowed(): boolean {
    return this.cutOff < Infinity;
  }

  /** Keeps the state in the buffer, if it is new and ranks well enough. */
  offer(buffer: StateBuffer, rank: number, trail: Trail<Branch>): void {
    if (rank >= this.cutOff || !this.isNew(buffer)) return;
    buffer.work += WORK_OF_KEEPING;
    this.candidates.push({ weights: buffer.snapshot(), norm: buffer.norm, cones: buffer.cones, trail, rank });
    if (this.candidates.length >= 2 * this.width) this.trim();
  }

  bestFirst(): Candidate[] {
    this.trim();
    return this.candidates.sort((a, b) => a.rank - b.rank);
  }

  /** A collision of these hashes only costs the search one state. */
  private isNew({ weights, k, norm }: StateBuffer): boolean {
    let hash = Number(norm);
    for (let i = 0; i < k; i++) hash = Math.imul(hash ^ (hash >>> 15) ^ weights[i], 0x2c1b3c6d) + i;
    return this.seen.size < this.seen.add(hash >> 1).size;
  }

  private trim(): void {
    if (this.candidates.length <= this.width) return;
    // Sorting bare numbers is several times quicker than sorting the states.
    const ranks = new Float64Array(this.candidates.map(({ rank }) => rank)).sort();
    this.cutOff = ranks[this.width - 1];
    this.candidates = this.candidates.filter(({ rank }) => rank <= this.cutOff);
  }
}
