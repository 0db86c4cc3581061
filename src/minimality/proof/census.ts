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

export class Census {
  readonly size: Size;
  /** The partial graphs that have been looked at. */
  graphs = 0;
  private readonly wanted: number;
  private readonly fractions: number[];
  private readonly found = new Map<string, Graph>();
  private handedOut = 0;
  private done = 0;

  /** It ends early once it has the number of towers that is `wanted`. */
  constructor(size: Size, wanted: number, shares = 1) {
    this.size = size;
    this.wanted = wanted;
    this.fractions = new Array<number>(shares).fill(0);
  }

  /** Every graph has been looked at or ruled out. */
  get isComplete(): boolean {
    return this.done === this.fractions.length;
  }

  get isOver(): boolean {
    return this.isComplete || this.found.size >= this.wanted;
  }

  get fraction(): number {
    return this.fractions.reduce((a, b) => a + b) / this.fractions.length;
  }

  get count(): number {
    return this.found.size;
  }

  /** In an order that does not depend on who found them when. */
  get towers(): Graph[] {
    return [...this.found.keys()].sort().map((key) => this.found.get(key)!);
  }

  nextTask(): Task | undefined {
    const shares = this.fractions.length;
    if (this.handedOut === shares) return undefined;
    return { ...this.size, share: this.handedOut++, shares };
  }

  record({ share }: Task, { graphs, towers, fraction, isDone }: Report): void {
    if (isDone) this.done++;
    this.graphs += graphs;
    this.fractions[share] = fraction;
    for (const tower of towers) this.found.set(String(tower), tower);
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
