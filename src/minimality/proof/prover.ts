// One thread's side of a census: it searches the shares that it is given, a slice at a time.
import { gcdOfNumbers } from '../numbers.ts';
import type { Graph } from '../graph.ts';
import { Enumeration, type Part } from './enumeration.ts';
import { standardForm, towersWith } from './labelling.ts';
import { ALL_PRUNING, questionsFor, type Pruning } from './question.ts';

/** The towers of exactly this many cones, for a cone that has none with fewer. */
export interface Size {
  /** Two or more, positive and coprime. */
  readonly weights: readonly number[];
  readonly norm: boolean;
  readonly cones: number;
}

/** One of `shares` equal shares of the search. It is plain data, so it can be sent to a worker. */
export interface Task extends Size {
  readonly share: number;
  readonly shares: number;
}

export interface Report {
  /** The partial graphs looked at in this slice. */
  readonly graphs: number;
  /** Those found in this slice, in standard form. A tower may be found more than once. */
  readonly towers: readonly Graph[];
  /** Of the share, roughly. */
  readonly fraction: number;
  readonly isDone: boolean;
}

interface Subtree {
  readonly enumeration: Enumeration;
  readonly part: Part;
}

/** Between two looks at what has been found. */
const GRAPHS_AT_A_TIME = 500;
const GOLDEN_RATIO = 0.618;

/** Neighbours cost much the same. Far apart, the first few parts tell what the rest will cost. */
function spreadOut<Item>(items: readonly Item[]): Item[] {
  let stride = Math.ceil(GOLDEN_RATIO * items.length);
  while (gcdOfNumbers(stride, items.length) > 1) stride++;
  return items.map((_, i) => items[(i * stride) % items.length]);
}

export class Prover {
  private readonly pruning: Pruning;
  private sizeKey = '';
  private subtrees: Subtree[] = [];
  /** Listing the subtrees is part of the search, and counts towards its first share. */
  private graphsToList = 0;
  private unreported = 0;
  private share: Subtree[] = [];
  private done = 0;
  private hasBegun = false;
  private found: Graph[] = [];

  constructor(pruning = ALL_PRUNING) {
    this.pruning = pruning;
  }

  begin(task: Task): void {
    const sizeKey = `${task.weights} ${task.norm} ${task.cones}`;
    if (sizeKey !== this.sizeKey) this.listSubtrees(task);
    this.sizeKey = sizeKey;
    this.share = this.subtrees.filter((_, i) => i % task.shares === task.share);
    this.unreported = task.share === 0 ? this.graphsToList : 0;
    this.done = 0;
    this.hasBegun = false;
  }

  /** Goes on with the task for about this many partial graphs, or until it finds a tower. */
  work(budget: number): Report {
    let graphs = this.unreported;
    this.unreported = 0;
    this.found = [];
    while (this.done < this.share.length && graphs < budget && this.found.length === 0) {
      const { enumeration, part } = this.share[this.done];
      const before = enumeration.graphs;
      if (!this.hasBegun) enumeration.begin(part);
      this.hasBegun = !enumeration.advance(before + GRAPHS_AT_A_TIME);
      if (!this.hasBegun) this.done++;
      graphs += enumeration.graphs - before;
    }
    const isDone = this.done === this.share.length;
    const underWay = this.hasBegun ? this.share[this.done].enumeration.fraction : 0;
    const fraction = isDone ? 1 : (this.done + underWay) / this.share.length;
    return { graphs, towers: this.found, fraction, isDone };
  }

  private listSubtrees({ weights, norm, cones }: Size): void {
    const keep = (ends: number[]) => {
      for (const tower of towersWith(ends, weights)) this.found.push(standardForm(tower, weights));
    };
    const enumerations = questionsFor(weights, norm, cones).map(
      (question) => new Enumeration(question, keep, this.pruning),
    );
    this.subtrees = spreadOut(
      enumerations.flatMap((enumeration) => enumeration.listParts().map((part) => ({ enumeration, part }))),
    );
    this.graphsToList = enumerations.reduce((sum, { graphs }) => sum + graphs, 0);
  }
}
