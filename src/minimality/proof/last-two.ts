// Closes the last two nodes, v and w, without updating the matrices. Once v has its edges, the final
// determinant depends on one column only, and must be a multiple of S. Few choices for w pass that.
import { NO_FIT, type Bins } from './bins.ts';
import type { Edges } from './edges.ts';
import { combined, lowestBit, quotient } from './integers.ts';
import { EXIT, ROW, type PartialGraph } from './partial-graph.ts';
import type { Pruning } from './question.ts';

/** What the search and its last two levels both work on. */
export interface Workspace {
  readonly weights: readonly number[];
  readonly nodes: number;
  /** S. */
  readonly total: number;
  /** At each possible Δ: Δ mod S. */
  readonly residues: Int32Array;
  /** The set of nodes that an edge may go to. */
  readonly targets: number;
  readonly pruning: Pruning;
  readonly bins: Bins;
  readonly edges: Edges;
  /** Called when `edges` holds a whole graph whose exits fill the bins. */
  readonly report: () => void;
}

export class LastTwo {
  private readonly space: Workspace;
  private readonly isWeight: Uint8Array;
  /** The columns of v and w, with both nodes open. */
  private readonly toV = new Int32Array(ROW);
  private readonly toW = new Int32Array(ROW);
  /** The column of w, with v closed. */
  private readonly column = new Int32Array(ROW);
  /** At each residue: the set of nodes whose entry in that column has it. */
  private readonly withResidue: Int32Array;
  private w = 0;

  constructor(space: Workspace) {
    this.space = space;
    this.withResidue = new Int32Array(space.total);
    this.isWeight = new Uint8Array(space.total + 1);
    for (const weight of space.weights) this.isWeight[weight] = 1;
  }

  /** Tries every way to finish a graph whose exits need `repeats`. Returns the ways to close v that it tried. */
  finish(graph: PartialGraph, repeats: number): number {
    const { toV, toW } = this;
    const { nodes, weights, total, targets, edges, pruning } = this.space;
    const { made, next: v, determinant, toOpen, toExit } = graph;
    const makesW = made < nodes;
    const w = makesW ? made : lowestBit(graph.open ^ (1 << v));
    for (let u = 0; u < made; u++) {
      toV[u] = toOpen[u * ROW + v];
      toW[u] = makesW ? 0 : toOpen[u * ROW + w];
    }
    toV[w] = 0;
    toW[w] = determinant;
    for (let t = 0; t < graph.exits; t++) toExit[w * ROW + t] = 0;
    this.w = w;

    // How many of the four edges can go to nodes, and leave enough exits for the bins.
    const forNodes = pruning.spareEdges ? graph.exits + 4 - weights.length - repeats : 4;
    let tried = 0;
    for (let firsts = (targets & ~(1 << v)) | (1 << EXIT); firsts !== 0; firsts &= firsts - 1) {
      const a = lowestBit(firsts);
      let seconds = a === EXIT ? firsts : firsts & (firsts - 1);
      if (makesW && a !== w) seconds &= 1 << w;
      for (; seconds !== 0; seconds &= seconds - 1) {
        const b = lowestBit(seconds);
        const leftForW = forNodes - Number(a !== EXIT) - Number(b !== EXIT);
        const closedV = 2 * determinant - toV[a] - toV[b];
        if (leftForW < 0 || 2 * closedV < total) continue;
        if (pruning.siblings && !edges.keepsOrder(graph, a, b)) continue;
        tried++;
        this.closeW(graph, a, b, closedV, leftForW);
      }
    }
    return tried;
  }

  /** Finds the edges c and d of w for which S divides the final determinant, 2Δ′ − column[c] − column[d]. */
  private closeW(graph: PartialGraph, a: number, b: number, closedV: number, forNodes: number): void {
    const { toV, toW, column, withResidue } = this;
    const { residues, targets, nodes } = this.space;
    const { twos, inverse } = graph;
    const twice = 2 * closedV;
    if (residues[twice] === 0) this.check(graph, a, b, EXIT, EXIT, twice);
    if (forNodes === 0) return;

    const onward = toW[a] + toW[b];
    for (let rest = targets & ~(1 << this.w); rest !== 0; rest &= rest - 1) {
      const d = lowestBit(rest);
      const entry = combined(toW[d], closedV, toV[d], onward, twos, inverse);
      const wanted = residues[twice - entry];
      if (wanted === 0) this.check(graph, a, b, d, EXIT, twice - entry);
      if (forNodes === 1) continue;
      for (let partners = withResidue[wanted]; partners !== 0; partners &= partners - 1) {
        const c = lowestBit(partners);
        this.check(graph, a, b, c, d, twice - entry - column[c]);
      }
      column[d] = entry;
      withResidue[residues[entry]] |= 1 << d;
    }
    if (forNodes > 1) for (let u = 0; u < nodes; u++) withResidue[residues[column[u]]] = 0;
  }

  /** Works out the exits of the whole graph, and packs them. */
  private check(graph: PartialGraph, a: number, b: number, c: number, d: number, final: number): void {
    if (final === 0) return;
    const { toV, toW } = this;
    const { bins, edges, weights, total } = this.space;
    const { items } = bins;
    const { toExit, twos, inverse, determinant, exits } = graph;
    // The flow along each edge of v and of w, by Cramer's rule.
    const fromV = combined(toV[0], 2 * determinant - toW[c] - toW[d], toW[0], toV[c] + toV[d], twos, inverse);
    const fromW = combined(toW[0], 2 * determinant - toV[a] - toV[b], toV[0], toW[a] + toW[b], twos, inverse);
    let count = exits;
    if (a === EXIT) items[count++] = fromV;
    if (b === EXIT) items[count++] = fromV;
    if (c === EXIT) items[count++] = fromW;
    if (d === EXIT) items[count++] = fromW;

    // With r repeats, at most 2r exits share a bin. Each of the others must fill one.
    const repeats = count - weights.length;
    const multiple = (final / total) | 0;
    let mayShare = 2 * repeats;
    for (let t = exits; t < count; t++) if (!this.fillsBin(items[t], multiple)) mayShare--;
    for (let t = 0; t < exits && mayShare >= 0; t++) {
      const byV = Math.imul(fromV, toExit[a * ROW + t] + toExit[b * ROW + t]);
      const byW = Math.imul(fromW, toExit[c * ROW + t] + toExit[d * ROW + t]);
      items[t] = quotient(Math.imul(toExit[t], final) + byV + byW, twos, inverse);
      if (!this.fillsBin(items[t], multiple)) mayShare--;
    }
    if (mayShare < 0 || bins.repeatsNeeded(count, final, repeats, repeats) === NO_FIT) return;
    edges.set(graph.next, a, b);
    edges.set(this.w, c, d);
    this.space.report();
  }

  private fillsBin(item: number, multiple: number): boolean {
    return item % multiple === 0 && this.isWeight[(item / multiple) | 0] === 1;
  }
}
