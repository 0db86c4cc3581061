import type { Atlas } from '../../minimality/atlas/atlas.ts';
import { halvings } from '../../minimality/numbers.ts';
import { greedyBranch, MAX_EXTRA_ENTRIES, type Branches } from './branches.ts';
import { difficulty } from './difficulty.ts';
import { Pool, type Candidate } from './pool.ts';
import { itemsOf, type Branch, type BestSoFar, type State, type Step, type Trail } from './step.ts';
import { MAX_TOTAL, StateBuffer } from './state-buffer.ts';

/** The work in one step of the budget: about a millisecond's worth. */
const WORK_PER_STEP = 100_000;
/** The part of the work that may go into finishing states greedily, which gives towers before the pass ends. */
const ROLL_OUT_SHARE = 0.25;

export interface BeamSettings {
  readonly atlas: Atlas;
  /** The pass ends its towers with the atlas's graphs of up to this many nodes, which must be prepared. */
  readonly reach: number;
  readonly branches: Branches;
  readonly width: number;
}

/** One pass of a beam search: for each number of cones spent, only the `width` easiest states go on. */
export class BeamPass {
  /** If the beam never overflowed, a wider one would find nothing new. */
  overflowed = false;
  private readonly start: State;
  private readonly stepsToStart: readonly Step[];
  private readonly settings: BeamSettings;
  private readonly bestSoFar: BestSoFar;
  private readonly parent: StateBuffer;
  private readonly buffer: StateBuffer;
  private readonly pools = new Map<number, Pool>();
  private steps = 0;
  private rollOutWork = 0;

  constructor(start: State, stepsToStart: readonly Step[], settings: BeamSettings, bestSoFar: BestSoFar) {
    this.start = start;
    this.stepsToStart = stepsToStart;
    this.settings = settings;
    this.bestSoFar = bestSoFar;
    this.parent = new StateBuffer(start.weights.length + MAX_EXTRA_ENTRIES);
    this.buffer = new StateBuffer(start.weights.length + MAX_EXTRA_ENTRIES);
  }

  /** Improves the best so far in place, and yields after each step of work. */
  *run(): Generator<'step'> {
    this.buffer.load(this.start);
    this.buffer.joinEquals();
    this.consider(undefined);
    // No step lowers the count, so the pools come due in order.
    for (let cones = this.start.cones; this.pools.size > 0; cones++) {
      const pool = this.pools.get(cones);
      this.pools.delete(cones);
      if (!pool || this.isTooLate(cones)) continue;
      const candidates = pool.bestFirst();
      this.overflowed ||= pool.overflowed;
      if (this.rollOutWork <= ROLL_OUT_SHARE * this.work) yield* this.rollOut(candidates[0]);
      for (const candidate of candidates) {
        this.expand(candidate);
        while (this.isStepDone()) yield 'step';
      }
    }
  }

  private get work(): number {
    return this.buffer.work + this.parent.work;
  }

  private isStepDone(): boolean {
    if (this.work < (this.steps + 1) * WORK_PER_STEP) return false;
    this.steps++;
    return true;
  }

  /** A state that is not within the atlas's reach needs more cones than that. */
  private isTooLate(cones: number): boolean {
    return cones + this.settings.reach + 1 >= this.bestSoFar.plan.cones;
  }

  private expand(candidate: Candidate): void {
    const { parent, buffer } = this;
    const { branches, width } = this.settings;
    parent.load(candidate);
    for (const branch of branches.from(parent, width, this.bestSoFar.plan.cones - candidate.cones)) {
      parent.work++;
      if (!parent.allows(branch)) continue;
      buffer.load(candidate);
      buffer.take(branch);
      this.consider({ last: branch, before: candidate.trail });
    }
  }

  private consider(trail: Trail<Branch>): void {
    const { buffer } = this;
    const { k, total, cones } = buffer;
    if (total > MAX_TOTAL || cones + Math.max(k - 1, halvings(total)) >= this.bestSoFar.plan.cones) return;
    if (this.finishes(trail) || this.isTooLate(cones)) return;
    let pool = this.pools.get(cones);
    if (!pool) this.pools.set(cones, (pool = new Pool(this.settings.width)));
    pool.offer(buffer, difficulty(buffer), trail);
  }

  private *rollOut(candidate: Candidate): Generator<'step'> {
    const { buffer } = this;
    const workBefore = this.work;
    buffer.load(candidate);
    for (let { trail } = candidate; !this.finishes(trail);) {
      trail = { last: greedyBranch(buffer), before: trail };
      buffer.take(trail.last);
      while (this.isStepDone()) yield 'step';
    }
    this.rollOutWork += this.work - workBefore;
  }

  /** Whether the smallest tower for the state in the buffer is known. If it beats the best so far, it takes over. */
  private finishes(trail: Trail<Branch>): boolean {
    const { weights, k, total, norm, cones } = this.buffer;
    const { atlas, reach } = this.settings;
    // Powers of two is optimal for two weights, except that a peel spares an even total the cone of rule 3.
    const isPair = k === 2 && (!norm || (total & 1) === 1);
    const rest = atlas.cost(weights, k, total, norm, reach) || (isPair ? halvings(total) + Number(norm) : 0);
    if (rest > 0 && cones + rest < this.bestSoFar.plan.cones)
      this.bestSoFar.plan = { steps: this.stepsAlong(trail), cones: cones + rest };
    return rest > 0;
  }

  private stepsAlong(trail: Trail<Branch>): Step[] {
    const replay = new StateBuffer(this.buffer.weights.length);
    replay.load(this.start);
    replay.log = [...this.stepsToStart];
    replay.joinEquals();
    for (const branch of itemsOf(trail)) replay.take(branch);
    return replay.log;
  }
}
