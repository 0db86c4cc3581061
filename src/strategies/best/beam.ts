import { halvings } from '../numbers.ts';
import { forEachBranch } from './branches.ts';
import { stepsOf, type State, type Step, type Trail } from './step.ts';
import { T, Workbench, type LookUp } from './workbench.ts';

/** The best tower so far, as the search's steps. */
export interface Champion {
  cones: number;
  steps?: readonly Step[];
}

/** The work in one step of the budget: about a millisecond's worth. */
const WORK_PER_STEP = 100_000;

interface Ranked extends State<number> {
  readonly rank: number;
}

/** The best states that have spent the same number of cones. */
class Pool {
  states: Ranked[] = [];
  cutOff = Infinity;
  private readonly seen = new Set<number>();

  /** A collision of these hashes only costs the search one state. */
  isNew({ weights, k, norm }: Workbench): boolean {
    let hash = Number(norm);
    for (let i = 0; i < k; i++) hash = Math.imul(hash ^ (hash >>> 15) ^ weights[i], 0x2c1b3c6d) + i;
    return this.seen.size < this.seen.add(hash >> 1).size;
  }

  trim(width: number): void {
    this.states.sort((a, b) => a.rank - b.rank);
    if (this.states.length <= width) return;
    this.states.length = width;
    this.cutOff = this.states[width - 1].rank;
  }
}

/**
 * One pass of a beam search from `start`, which improves `champion` in place and yields after each step of work.
 * Returns whether the beam was ever full: if not, a wider one would find nothing new.
 */
export function* beamPass(
  start: State<number>,
  width: number,
  lookUp: LookUp,
  champion: Champion,
): Generator<'step', boolean> {
  const bench = new Workbench(start.weights.length, lookUp);
  const finisher = new Workbench(start.weights.length, lookUp);
  const pools = new Map<number, Pool>();

  const consider = (trail: () => Trail | undefined) => {
    if (bench.cones + Math.max(bench.k - 1, halvings(bench.total)) >= champion.cones) return;
    let pool = pools.get(bench.cones);
    if (!pool) pools.set(bench.cones, (pool = new Pool()));
    if (!pool.isNew(bench)) return;
    bench.work += 30;
    finisher.copy(bench);
    const cones = finisher.rollOut();
    if (cones < champion.cones) {
      finisher.copy(bench);
      finisher.log = stepsOf(trail());
      champion.cones = finisher.rollOut();
      champion.steps = finisher.log;
      finisher.log = undefined;
    }
    // Within the atlas's reach the roll-out was exact, and nothing is left to gain.
    if (bench.k === 2 || bench.cones + lookUp.reach + 1 >= champion.cones) return;
    const rank = T.mix * cones + bench.difficulty();
    if (rank >= pool.cutOff) return;
    pool.states.push({
      weights: bench.snapshot(),
      norm: bench.norm,
      cones: bench.cones,
      trail: trail(),
      rank,
    });
    if (pool.states.length >= 2 * width) pool.trim(width);
  };

  bench.load(start);
  consider(() => start.trail);
  let [wasFull, counted] = [false, 0];
  for (let cones = start.cones; cones + lookUp.reach + 1 < champion.cones; cones++) {
    const pool = pools.get(cones);
    if (!pool) continue;
    pools.delete(cones);
    pool.trim(width);
    wasFull ||= pool.cutOff < Infinity;
    for (const state of pool.states) {
      forEachBranch(state, bench, lookUp, width, (kind, entries, amount) =>
        consider(() => ({
          step: { kind, weights: entries.map((i) => state.weights[i]), amount },
          before: state.trail,
        })),
      );
      for (; counted + WORK_PER_STEP <= bench.work + finisher.work; counted += WORK_PER_STEP) yield 'step';
    }
  }
  return wasFull;
}
