// Asks for a tower of as many cones as the bound. Each no raises the bound, and the first yes is minimal.
import type { Base, Weights } from '../../cone/weights.ts';
import type { Graph } from '../graph.ts';
import { isSearchable, raisedBySearch, type Bound } from '../lower-bound.ts';
import { Census, sizeOf } from './census.ts';
import { Prover, type Task } from './prover.ts';

/** About a millisecond's worth, like a step of the beam. */
const GRAPHS_PER_STEP = 10_000;

/** A census in this thread, a step at a time. */
export class LocalCensus extends Census {
  private readonly prover = new Prover();
  private readonly task: Task = this.nextTask()!;
  private hasBegun = false;

  step(): void {
    if (!this.hasBegun) this.prover.begin(this.task);
    this.hasBegun = true;
    this.record(this.task, this.prover.work(GRAPHS_PER_STEP));
  }
}

export class Proof {
  bound: Bound;
  /** A minimal tower, once one has turned up. Its exits are the positive weights. */
  tower: Graph | undefined;
  /** The search for the size of the bound, unless that is beyond its limit. */
  census: LocalCensus | undefined;
  private readonly alpha: Weights;
  private readonly base: Base;

  /** For two or more positive weights, from a bound that is proved already. */
  constructor(alpha: Weights, base: Base, bound: Bound) {
    this.alpha = alpha;
    this.base = base;
    this.bound = bound;
    this.census = this.nextCensus();
  }

  /** An estimate for the present size, which is poor in its first few steps. */
  get stepsLeft(): number {
    if (!this.census) return Infinity;
    const { graphs, fraction } = this.census;
    return graphs === 0 ? 0 : ((graphs / GRAPHS_PER_STEP) * (1 - fraction)) / fraction;
  }

  step(): void {
    const { census } = this;
    census?.step();
    if (!census?.isOver) return;
    this.tower = census.towers.at(0);
    if (!this.tower) this.bound = raisedBySearch(this.bound, census.graphs);
    this.census = this.tower ? undefined : this.nextCensus();
  }

  private nextCensus(): LocalCensus | undefined {
    const { cones } = this.bound;
    return isSearchable(cones) ? new LocalCensus(sizeOf(this.alpha, this.base, cones), 1) : undefined;
  }
}
