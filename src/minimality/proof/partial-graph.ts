// A graph that grows from its root. A node is open once an edge points to it, and closed once it has two edges
// of its own. A walk stops at an exit or an open node, and each chance of that is a whole number over Δ.
import { MAX_SEARCHED } from '../lower-bound.ts';
import { combined, inverseOfOddPart, lowestBit } from './integers.ts';

/** The end of an edge that leaves the graph. Its rows are all zero. */
export const EXIT = MAX_SEARCHED;
/** The length of a row. A graph of n nodes has at most n + 1 exits. */
export const ROW = MAX_SEARCHED + 1;

export class PartialGraph {
  /** Δ = det(2I − A), where A holds the edges between closed nodes. */
  determinant = 1;
  /** With these two, `combined` divides by Δ. */
  twos = 0;
  inverse = 1;
  /** Nodes are numbered as they are made, and the root is 0. */
  made = 1;
  /** One bit for each open node. */
  open = 1;
  exits = 0;
  /** The open node that the root's walk reaches most often, which is the next to be closed. */
  next = 0;
  /** At u·ROW + v: Δ times the chance that a walk from node u stops at the open node v. */
  readonly toOpen = new Int32Array(ROW * ROW);
  /** At u·ROW + t: the same for exit t. Exits are numbered as they are made. */
  readonly toExit = new Int32Array(ROW * ROW);

  constructor() {
    this.toOpen[0] = 1;
  }

  isNew(end: number): boolean {
    return end >= this.made && end !== EXIT;
  }

  /** Δ once the next node has edges to a and b. */
  determinantAfter(a: number, b: number): number {
    const { made, next, toOpen } = this;
    return (
      2 * this.determinant - (a < made ? toOpen[a * ROW + next] : 0) - (b < made ? toOpen[b * ROW + next] : 0)
    );
  }

  /** Writes the root's row of `toExit` as it would be after that, and returns its length. */
  exitsAfter(a: number, b: number, determinant: number, chances: Int32Array): number {
    const { toExit, twos, inverse } = this;
    const rowA = a < this.made ? a * ROW : EXIT * ROW;
    const rowB = b < this.made ? b * ROW : EXIT * ROW;
    const toNext = this.toOpen[this.next];
    let exits = this.exits;
    for (let t = 0; t < exits; t++)
      chances[t] = combined(
        toExit[t],
        determinant,
        toNext,
        toExit[rowA + t] + toExit[rowB + t],
        twos,
        inverse,
      );
    if (a === EXIT) chances[exits++] = toNext;
    if (b === EXIT) chances[exits++] = toNext;
    return exits;
  }

  /** The root's least chance of an open node, as it would be after that. */
  leastOpenAfter(a: number, b: number, determinant: number): number {
    const { toOpen, made, next, twos, inverse } = this;
    const rowA = a < made ? a * ROW : EXIT * ROW;
    const rowB = b < made ? b * ROW : EXIT * ROW;
    let least = this.isNew(a) || this.isNew(b) ? toOpen[next] : determinant;
    for (let rest = this.open ^ (1 << next); rest !== 0; rest &= rest - 1) {
      const v = lowestBit(rest);
      const chance = combined(
        toOpen[v],
        determinant,
        toOpen[next],
        toOpen[rowA + v] + toOpen[rowB + v],
        twos,
        inverse,
      );
      if (chance < least) least = chance;
    }
    return least;
  }

  /** Becomes `parent` with its next node closed by edges to a ≤ b: old nodes, new ones, or exits. */
  close(parent: PartialGraph, a: number, b: number): void {
    const { toOpen, toExit } = this;
    const { made, next, exits, twos, inverse, toOpen: oldToOpen, toExit: oldToExit } = parent;
    const determinant = parent.determinantAfter(a, b);
    const rowA = a < made ? a * ROW : EXIT * ROW;
    const rowB = b < made ? b * ROW : EXIT * ROW;
    this.determinant = determinant;
    this.twos = lowestBit(determinant);
    this.inverse = inverseOfOddPart(determinant);
    this.made = made;
    this.exits = exits;
    this.open = parent.open ^ (1 << next);

    const rows = made * ROW;
    for (let t = 0; t < exits; t++) {
      const onward = oldToExit[rowA + t] + oldToExit[rowB + t];
      for (let row = 0; row < rows; row += ROW)
        toExit[row + t] = combined(
          oldToExit[row + t],
          determinant,
          oldToOpen[row + next],
          onward,
          twos,
          inverse,
        );
    }
    for (let rest = this.open; rest !== 0; rest &= rest - 1) {
      const v = lowestBit(rest);
      const onward = oldToOpen[rowA + v] + oldToOpen[rowB + v];
      for (let row = 0; row < rows; row += ROW)
        toOpen[row + v] = combined(
          oldToOpen[row + v],
          determinant,
          oldToOpen[row + next],
          onward,
          twos,
          inverse,
        );
    }
    if (a >= made) this.addEnd(parent, a);
    if (b >= made) this.addEnd(parent, b);
    for (let u = made; u < this.made; u++) {
      for (let t = 0; t < this.exits; t++) toExit[u * ROW + t] = 0;
      for (let v = 0; v < this.made; v++) toOpen[u * ROW + v] = u === v ? determinant : 0;
    }
    this.chooseNext();
  }

  /** A new node or exit takes over the column of the node that was closed. */
  private addEnd({ made, next, toOpen }: PartialGraph, end: number): void {
    const matrix = end === EXIT ? this.toExit : this.toOpen;
    const column = end === EXIT ? this.exits++ : this.made++;
    if (end !== EXIT) this.open |= 1 << end;
    for (let row = 0; row < made * ROW; row += ROW) matrix[row + column] = toOpen[row + next];
  }

  private chooseNext(): void {
    let most = 0;
    for (let rest = this.open; rest !== 0; rest &= rest - 1) {
      const v = lowestBit(rest);
      if (this.toOpen[v] <= most) continue;
      most = this.toOpen[v];
      this.next = v;
    }
  }
}
