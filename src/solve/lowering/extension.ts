import { combination, variable, type Affine, type Multiple } from '../affine.ts';
import {
  entriesOf,
  sizeOf,
  withBlocks,
  type Block,
  type Placed,
  type Point,
  type Problem,
} from '../problem.ts';
import { SparseRows } from '../sparse-rows.ts';

/** A problem that a solver can take, and the way back to the one that it came from. */
export interface Reformulation {
  readonly problem: Problem;
  recover(point: Point): Point;
}

/**
 * A problem in which some cones are set free, to be replaced by new variables and rows. The old variables and
 * rows keep their numbers. New rows are made of *operands*: the old entries, and then the new variables.
 */
export class Extension {
  private readonly rows: Affine[] = [];
  /** The new rows again, in terms of the operands. */
  private readonly recipes = new SparseRows();
  private readonly blocks: Block[] = [];
  private readonly original: Problem;
  private readonly operands: Affine[];
  private readonly oldVariables: number;
  private readonly oldEntries: number;

  constructor(original: Problem, cones: readonly Placed[]) {
    const starts = new Set(cones.map(({ start }) => start));
    this.original = withBlocks(original, ({ block, start }) => [
      starts.has(start) ? { kind: 'F', size: block.size } : block,
    ]);
    this.operands = [...entriesOf(original)];
    this.oldVariables = sizeOf(original.variables);
    this.oldEntries = this.operands.length;
  }

  /** Returns the operand. */
  addVariable(): number {
    return this.operands.push(variable(this.operands.length - this.original.rows.length)) - 1;
  }

  /** Returns the position of its first row among the new ones. */
  addBlock(block: Block, recipes: readonly Multiple[][]): number {
    if (block.size > 0) this.blocks.push(block);
    for (const recipe of recipes) {
      for (const [operand, factor] of recipe) this.recipes.add(operand, factor);
      this.recipes.endRow();
      this.rows.push(combination(this.operands, recipe));
    }
    return this.rows.length - recipes.length;
  }

  build(): Reformulation {
    const { variables, constraints, rows } = this.original;
    const added = this.operands.length - this.oldEntries;
    const problem = {
      ...this.original,
      variables: [...variables, ...(added > 0 ? [{ kind: 'F', size: added } as const] : [])],
      constraints: [...constraints, ...this.blocks],
      rows: rows.concat(this.rows),
    };
    return { problem, recover: (point) => this.recover(point) };
  }

  /** An old entry gets its own dual, and its part in the dual of every new row that it is in. */
  private recover(point: Point): Point {
    const { x, duals } = point;
    const rowDuals = duals.slice(x.length, x.length + this.original.rows.length);
    const own = duals.slice(0, this.oldVariables).concat(rowDuals);
    const fromNewRows = new Float64Array(this.operands.length);
    this.recipes.transposedTimes(this.newDuals(point), fromNewRows);
    return { x: x.slice(0, this.oldVariables), duals: own.map((dual, entry) => dual + fromNewRows[entry]) };
  }

  newDuals({ x, duals }: Point): number[] {
    return duals.slice(x.length + this.original.rows.length);
  }

  operand(index: number): Affine {
    return this.operands[index];
  }
}
