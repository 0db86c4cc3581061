// The books of one exhaustive search: which shares have been handed out, and what has come back.
import { coprime, type Base, type Weights } from '../../cone/weights.ts';
import type { Graph } from '../graph.ts';
import type { Report, Size, Task } from './prover.ts';

export const sizeOf = (alpha: Weights, base: Base, cones: number): Size => ({
  weights: coprime(alpha.filter((weight) => weight > 0n)).map(Number),
  norm: base === 'norm',
  cones,
});

/** A list of minimal towers is cut short here, unless the user asks for more. */
export const MOST_TOWERS = 1000;

/** One share's account. */
interface Share {
  graphs: number;
  fraction: number;
  state: 'waiting' | 'taken' | 'done';
}

const untouched = (): Share => ({ graphs: 0, fraction: 0, state: 'waiting' });

export class Census {
  readonly size: Size;
  private readonly wanted: number;
  private readonly found = new Map<string, Graph>();
  private shares: Share[];

  /** It ends early once it has the number of towers that is `wanted`. */
  constructor(size: Size, wanted: number, shares = 1) {
    this.size = size;
    this.wanted = wanted;
    this.shares = Array.from({ length: shares }, untouched);
  }

  /** Every graph has been looked at or ruled out. */
  get isComplete(): boolean {
    return this.shares.every(({ state }) => state === 'done');
  }

  get isOver(): boolean {
    return this.isComplete || this.found.size >= this.wanted;
  }

  /** The partial graphs that have been looked at. */
  get graphs(): number {
    return this.shares.reduce((sum, { graphs }) => sum + graphs, 0);
  }

  get fraction(): number {
    return this.shares.reduce((sum, { fraction }) => sum + fraction, 0) / this.shares.length;
  }

  get count(): number {
    return this.found.size;
  }

  /** In an order that does not depend on who found them when. */
  get towers(): Graph[] {
    return [...this.found.keys()].sort().map((key) => this.found.get(key)!);
  }

  nextTask(): Task | undefined {
    const share = this.shares.findIndex(({ state }) => state === 'waiting');
    if (share < 0) return undefined;
    this.shares[share].state = 'taken';
    return { ...this.size, share, shares: this.shares.length };
  }

  record(task: Task, { graphs, towers, fraction, isDone }: Report): void {
    const share = this.shares[task.share];
    share.graphs += graphs;
    share.fraction = fraction;
    if (isDone) share.state = 'done';
    for (const tower of towers) this.found.set(String(tower), tower);
  }

  /** After the provers were stopped, the shares that they had not finished start again. */
  reopen(): void {
    this.shares = this.shares.map((share) => (share.state === 'done' ? share : untouched()));
  }
}

/** A `Prover` in another thread. */
export interface RemoteProver {
  begin(task: Task): Promise<void>;
  work(budget: number): Promise<Report>;
}

/** Shares are small, so that a slow core holds up nobody at the end. */
export const SHARES_PER_PROVER = 24;

/** About 50 ms between two reports. */
const GRAPHS_PER_REPORT = 500_000;

/** Keeps each prover at work until the census is over. */
export async function takeCensus(
  census: Census,
  provers: readonly RemoteProver[],
  onReport: () => void = () => {},
): Promise<void> {
  const keepBusy = async (prover: RemoteProver) => {
    for (let task = census.nextTask(); task && !census.isOver; task = census.nextTask()) {
      await prover.begin(task);
      for (let isDone = false; !isDone && !census.isOver;) {
        const report = await prover.work(GRAPHS_PER_REPORT);
        census.record(task, report);
        onReport();
        isDone = report.isDone;
      }
    }
  };
  await Promise.all(provers.map(keepBusy));
}
