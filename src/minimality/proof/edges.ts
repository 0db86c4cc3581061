import { EXIT, ROW, type PartialGraph } from './partial-graph.ts';

/** The edges chosen so far. Two nodes that were made at once are siblings, and could swap their numbers. */
export class Edges {
  /** At 2v and 2v + 1: where the edges of node v go. */
  readonly ends = new Int32Array(2 * ROW);
  /** 0 for a node that was made alone, since the root is nobody's sibling. */
  private readonly sibling = new Int32Array(ROW);

  set(node: number, a: number, b: number): void {
    this.ends[2 * node] = a;
    this.ends[2 * node + 1] = b;
  }

  /** Notes the edges of the graph's next node, and the nodes that they make. */
  add(graph: PartialGraph, a: number, b: number): void {
    const makesTwo = graph.isNew(a) && graph.isNew(b);
    this.set(graph.next, a, b);
    this.sibling[graph.made] = makesTwo ? b : 0;
    if (makesTwo) this.sibling[b] = a;
  }

  /** False if these edges would make the graph's next node and its sibling rank the wrong way round. */
  keepsOrder({ next, open }: PartialGraph, a: number, b: number): boolean {
    const sibling = this.sibling[next];
    if (sibling === 0 || (open >> sibling) & 1) return true;
    const first = Math.min(next, sibling);
    const own = rank(a, b, first);
    const other = rank(this.ends[2 * sibling], this.ends[2 * sibling + 1], first);
    return next === first ? own <= other : other <= own;
  }
}

/** By exits, and then by edges to the nodes before `first`. A swap of the siblings changes neither. */
function rank(a: number, b: number, first: number): number {
  const exits = Number(a === EXIT) + Number(b === EXIT);
  return (exits << ROW) | (((1 << a) | (1 << b)) & ((1 << first) - 1));
}
