import { combination, variable, type Affine, type Multiple } from '../affine.ts';
import { entriesOf, isPower, simplified, sizeOf, type Block, type Point, type Problem } from '../problem.ts';
import { range } from '../vectors.ts';

/** A problem that a solver can take, and the way back to the one that it came from. */
export interface Reformulation {
  readonly problem: Problem;
  recover(point: Point): Point;
}

const freed = (block: Block): Block => (isPower(block) ? { kind: 'F', size: block.size } : block);

/**
 * A problem whose power cones are set free, to be replaced by new variables and rows. The old variables and
 * rows keep their numbers. New rows are made of *operands*: the old entries, and then the new variables.
 */
export class Extension {
  /** Of the new rows. */
  readonly recipes: Multiple[][] = [];
  private readonly blocks: Block[] = [];
  private readonly original: Problem;
  private readonly operands: Affine[];
  private readonly oldVariables: number;
  private readonly oldEntries: number;

  constructor(original: Problem) {
    this.original = original;
    this.operands = entriesOf(original);
    this.oldVariables = sizeOf(original.variables);
    this.oldEntries = this.operands.length;
  }

  /** Returns the operand. */
  addVariable(): number {
    return this.operands.push(variable(this.operands.length - this.original.rows.length)) - 1;
  }

  /** Returns the positions of its rows among the new ones. */
  addBlock(block: Block, recipes: readonly Multiple[][]): number[] {
    this.blocks.push(block);
    for (const recipe of recipes) this.recipes.push(recipe);
    return range(this.recipes.length - recipes.length, recipes.length);
  }

  build(): Problem {
    const { variables, constraints, rows } = this.original;
    const added = this.operands.length - this.oldEntries;
    return {
      ...this.original,
      variables: [
        ...variables.map(simplified).map(freed),
        ...(added > 0 ? [{ kind: 'F', size: added } as const] : []),
      ],
      constraints: [...constraints.map(simplified).map(freed), ...this.blocks],
      rows: rows.concat(this.recipes.map((recipe) => combination(this.operands, recipe))),
    };
  }

  /** The part of a point that belongs to the original problem. The duals of its power cones are still zero. */
  oldPart({ x, duals }: Point): { x: number[]; duals: number[] } {
    const rowDuals = duals.slice(x.length, x.length + this.original.rows.length);
    return { x: x.slice(0, this.oldVariables), duals: duals.slice(0, this.oldVariables).concat(rowDuals) };
  }

  newDuals({ x, duals }: Point): number[] {
    return duals.slice(x.length + this.original.rows.length);
  }

  operand(index: number): Affine {
    return this.operands[index];
  }

  get operandCount(): number {
    return this.operands.length;
  }
}
