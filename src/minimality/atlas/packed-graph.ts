// A graph of up to 8 nodes in 8 bytes: one byte a node, one half of it for each edge.
import { gcdOfNumbers } from '../numbers.ts';

export const MAX_NODES = 8;
/** The weights of an n-node graph sum to at most 2ⁿ. */
export const MAX_SUM = 2 ** MAX_NODES;
export const EXIT = 15;

export const packEdges = (a: number, b: number): number => a * 16 + b;
export const edgesOf = (byte: number): [number, number] => [byte >> 4, byte & 15];

/**
 * Solves g(2I − A) = e₀ by LU factors, one node at a time, so that graphs with the same first nodes share
 * the work. gᵢ is the chance of leaving by an exit of node i. Floats suffice: g · det is a whole number
 * below 256, far from any rounding doubt.
 */
export class ExitSolver {
  readonly bytes = new Uint8Array(MAX_NODES);
  /** Filled by `solve`: the coprime weight of each exit, in the order of the edges. */
  readonly weights = new Int32Array(MAX_NODES + 1);
  private readonly lu = new Float64Array(MAX_NODES * MAX_NODES);
  private readonly y = new Float64Array(MAX_NODES);
  private readonly g = new Float64Array(MAX_NODES);
  private readonly determinant = new Float64Array(MAX_NODES + 1).fill(1);

  /** Sets node i, after nodes 0 … i−1. False if these nodes now trap the walk. */
  setNode(i: number, byte: number): boolean {
    const { lu, y } = this;
    const row = i * MAX_NODES;
    this.bytes[i] = byte;
    for (let j = 0; j < MAX_NODES; j++) lu[row + j] = j === i ? 2 : 0;
    if (byte >> 4 !== EXIT) lu[row + (byte >> 4)] = -1;
    if ((byte & 15) !== EXIT) lu[row + (byte & 15)] = -1;
    let inflow = i === 0 ? 1 : 0;
    for (let p = 0; p < i; p++) {
      const pivotRow = p * MAX_NODES;
      inflow -= y[p] * lu[pivotRow + i];
      if (lu[row + p] === 0) continue;
      const factor = (lu[row + p] /= lu[pivotRow + p]);
      for (let j = p + 1; j < MAX_NODES; j++) lu[row + j] -= factor * lu[pivotRow + j];
    }
    y[i] = inflow / lu[row + i];
    this.determinant[i + 1] = this.determinant[i] * lu[row + i];
    return this.determinant[i + 1] > 0.5;
  }

  /** Fills `weights` for the graph of the first n nodes, and returns the number of exits. */
  solve(n: number): number {
    const { lu, y, g, bytes, weights } = this;
    for (let i = n - 1; i >= 0; i--) {
      g[i] = y[i];
      for (let j = i + 1; j < n; j++) g[i] -= g[j] * lu[j * MAX_NODES + i];
    }
    let count = 0;
    let factor = 0;
    for (let i = 0; i < n; i++) {
      if ((bytes[i] & 15) !== EXIT) continue;
      const weight = (g[i] * this.determinant[n] + 0.5) | 0;
      if (factor !== 1) factor = gcdOfNumbers(weight, factor);
      weights[count++] = weight;
      if (bytes[i] >> 4 === EXIT) weights[count++] = weight;
    }
    if (factor > 1) for (let i = 0; i < count; i++) weights[i] /= factor;
    return count;
  }

  /** Solves each of a run of n-node graphs in turn. */
  forEachIn(graphs: Uint8Array, n: number, visit: (exits: number, at: number) => void): void {
    for (let at = 0; at < graphs.length; at += n) {
      let i = 0;
      while (at > 0 && i < n && graphs[at + i] === this.bytes[i]) i++;
      for (; i < n; i++) this.setNode(i, graphs[at + i]);
      visit(this.solve(n), at);
    }
  }
}
