// The exhaustive search for one question, depth first. docs/proof.md is its specification.
import { Bins, NO_FIT } from './bins.ts';
import { Edges } from './edges.ts';
import { lowestBit } from './integers.ts';
import { LastTwo, type Workspace } from './last-two.ts';
import { EXIT, PartialGraph, ROW } from './partial-graph.ts';
import { ALL_PRUNING, type Question } from './question.ts';

/** A subtree of the search: the choice taken at each level above it. */
export type Part = readonly number[];

/** This deep there are a few thousand parts: enough to share out, and to measure progress by. */
const PART_DEPTH = 5;

/** A choice is the ends of two edges, and the repeats that the exits then need, in four bits each. */
const choiceOf = (a: number, b: number, repeats: number): number => a | (b << 4) | (repeats << 8);

/** The graph with a given number of closed nodes, and the ways on from it that pass every test. */
class Level {
  readonly graph = new PartialGraph();
  /** The exits so far need at least this many repeats. */
  repeats = 0;
  readonly choices = new Int32Array(ROW * ROW);
  count = 0;
  taken = 0;
}

export class Enumeration {
  /** The partial graphs that have been looked at: a clock that is the same on every machine. */
  graphs = 0;
  private readonly space: Workspace;
  private readonly lastTwo: LastTwo;
  private readonly levels: Level[];
  /** At this depth the graph is finished by other means than `listChoices`. */
  private readonly bottom: number;
  /** The depth of the part under way, and of the search within it. */
  private top = 0;
  private depth = -1;

  /** `report` gets the two ends of each node's edges, for every graph whose exits can be grouped into the weights. */
  constructor(
    { weights, nodes, rootless }: Question,
    report: (ends: number[]) => void,
    pruning = ALL_PRUNING,
  ) {
    const total = weights.reduce((a, b) => a + b);
    const edges = new Edges();
    const residues = new Int32Array(2 ** nodes + 1);
    for (let determinant = 0; determinant < residues.length; determinant++)
      residues[determinant] = determinant % total;
    this.space = {
      weights,
      nodes,
      total,
      residues,
      targets: (1 << nodes) - (rootless ? 2 : 1),
      pruning,
      bins: new Bins(weights, 2 ** nodes),
      edges,
      report: () => report([...edges.ends.subarray(0, 2 * nodes)]),
    };
    this.lastTwo = new LastTwo(this.space);
    this.levels = Array.from({ length: nodes + 1 }, () => new Level());
    this.bottom = pruning.lastTwo && nodes >= 2 ? nodes - 2 : nodes;
  }

  /** Between them, the parts hold every graph. */
  listParts(): Part[] {
    const depth = Math.min(PART_DEPTH, this.bottom);
    const parts: Part[] = [];
    const visit = (path: Part): void => {
      if (path.length === depth) return void parts.push(path);
      const level = this.levels[path.length];
      this.listChoices(path.length);
      for (let i = 0; i < level.count; i++) {
        if (path.length + 1 < depth) this.take(path.length, level.choices[i]);
        visit([...path, level.choices[i]]);
      }
    };
    visit([]);
    return parts;
  }

  begin(part: Part): void {
    part.forEach((choice, depth) => this.take(depth, choice));
    this.top = part.length;
    this.depth = part.length;
    this.enter(part.length);
  }

  /** Goes on with the part until `graphs` reaches the limit. True once the part is done. */
  advance(limit: number): boolean {
    while (this.depth >= this.top && this.graphs < limit) {
      const level = this.levels[this.depth];
      if (level.taken === level.count) {
        this.depth--;
      } else {
        this.take(this.depth, level.choices[level.taken++]);
        this.depth++;
        this.enter(this.depth);
      }
    }
    return this.depth < this.top;
  }

  /** Roughly, the share of the part that is behind it. */
  get fraction(): number {
    let fraction = 0;
    for (let depth = this.depth; depth >= this.top; depth--) {
      const { taken, count } = this.levels[depth];
      if (count > 0) fraction = (Math.max(0, taken - 1) + fraction) / count;
    }
    return fraction;
  }

  private take(depth: number, choice: number): void {
    const { graph } = this.levels[depth];
    const below = this.levels[depth + 1];
    const a = choice & 15;
    const b = (choice >> 4) & 15;
    this.space.edges.add(graph, a, b);
    below.graph.close(graph, a, b);
    below.repeats = choice >> 8;
  }

  private enter(depth: number): void {
    const level = this.levels[depth];
    if (depth < this.bottom) return this.listChoices(depth);
    if (depth < this.space.nodes) this.graphs += this.lastTwo.finish(level.graph, level.repeats);
    else this.checkWhole(level.graph);
  }

  /** The exits add up to 1, as do the bins, so exits that fit fill them all. */
  private checkWhole({ toExit, exits, determinant }: PartialGraph): void {
    const { bins, report } = this.space;
    bins.items.set(toExit.subarray(0, exits));
    if (bins.repeatsNeeded(exits, determinant, 0, exits) !== NO_FIT) report();
  }

  /** Every pair of ends for the next node, without a self-loop or twin edges. */
  private listChoices(depth: number): void {
    const { nodes, targets } = this.space;
    const level = this.levels[depth];
    const { made, next } = level.graph;
    const oldOrFirstNew = targets & ((2 << made) - 1) & ~(1 << next);
    const mustMakeNode = made === depth + 1 && made < nodes;
    level.count = 0;
    level.taken = 0;
    for (let firsts = oldOrFirstNew | (1 << EXIT); firsts !== 0; firsts &= firsts - 1) {
      const a = lowestBit(firsts);
      let seconds = a === EXIT ? firsts : firsts & (firsts - 1);
      if (a === made) seconds |= targets & (2 << made);
      else if (mustMakeNode) seconds &= 1 << made;
      for (; seconds !== 0; seconds &= seconds - 1) {
        const b = lowestBit(seconds);
        const repeats = this.test(depth, a, b);
        if (repeats !== NO_FIT) level.choices[level.count++] = choiceOf(a, b, repeats);
      }
    }
  }

  /** NO_FIT if no tower has these edges. Otherwise the repeats that its exits need. The cheap tests come first. */
  private test(depth: number, a: number, b: number): number {
    const { weights, nodes, total, residues, pruning, bins, edges } = this.space;
    const { graph, repeats } = this.levels[depth];
    const toClose = nodes - depth - 1;
    const toMake = nodes - graph.made - Number(graph.isNew(a)) - Number(graph.isNew(b));
    const exits = graph.exits + Number(a === EXIT) + Number(b === EXIT);

    const determinant = graph.determinantAfter(a, b);
    const withoutLoops = determinant << toClose;
    if (determinant === 0 || (pruning.determinant && withoutLoops < total)) return NO_FIT;

    const forLoop = Number(pruning.loop && residues[withoutLoops] !== 0);
    const mostExits = exits + 2 * toClose - toMake - forLoop;
    const mostRepeats = pruning.spareEdges ? mostExits - weights.length : nodes;
    if (mostRepeats < repeats) return NO_FIT;
    if (pruning.siblings && !edges.keepsOrder(graph, a, b)) return NO_FIT;

    this.graphs++;
    graph.exitsAfter(a, b, determinant, bins.items);
    const leastNew = graph.leastOpenAfter(a, b, determinant) >> (toMake + 1);
    if (pruning.smallBins && !bins.servesSmallBins(exits, determinant, leastNew)) return NO_FIT;
    return pruning.packing ? bins.repeatsNeeded(exits, determinant, repeats, mostRepeats) : 0;
  }
}
