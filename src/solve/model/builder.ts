// A conic problem that grows row by row, from expressions in named variables.
import type { Weights } from '../../cone/weights.ts';
import { linearOf, type Affine as Expression } from '../../notation/terms/affine.ts';
import type { Linear } from '../../notation/inequality.ts';
import { affine, type Affine } from '../affine.ts';
import type { Block, PowerBlock, Problem } from '../problem.ts';
import type { Origin } from './legend.ts';

/** A cone for which there is a tower already. Cones with these weights, in any order, are made to fit it. */
export interface Shape {
  readonly alpha: Weights;
  readonly base: 'norm' | 'simple';
}

export interface NewCone extends Pick<PowerBlock, 'alpha' | 'approximation'> {
  readonly x: readonly Linear[];
  readonly z: readonly Linear[];
  /** The base is one number that must be ≥ 0, or that loses nothing by it (`harmless`). */
  readonly sign: 'free' | 'nonnegative' | 'harmless';
  readonly origin: Origin;
}

/** For each weight of `wanted`, its place in `alpha`. Undefined unless they differ at most in order. */
function orderFor(wanted: Weights, alpha: Weights): number[] | undefined {
  if (wanted.length !== alpha.length) return undefined;
  const left: (bigint | undefined)[] = [...alpha];
  const order = wanted.map((weight) => {
    const at = left.indexOf(weight);
    if (at >= 0) left[at] = undefined;
    return at;
  });
  return order.includes(-1) ? undefined : order;
}

export class Builder {
  readonly origins: Origin[] = [];
  readonly sources: string[] = [];
  private readonly indices: Map<string, number>;
  private readonly letters: ReadonlySet<string>;
  private readonly shape?: Shape;
  private readonly made = new Map<string, number>();
  private readonly constraints: Block[] = [];
  private readonly rows: Affine[] = [];

  /** `names` are all that the model uses, so that no new variable looks like one of them. */
  constructor(variables: readonly string[], names: readonly string[], shape?: Shape) {
    this.indices = new Map(variables.map((name, i) => [name, i]));
    // t, t1 and t_1 all take the letter t.
    this.letters = new Set(names.map((name) => name.replace(/_?\d*$/, '')));
    this.shape = shape;
  }

  /** t, t_2, t_3, …, with the first of `letters` that the model has no use for. */
  newVariable(letters: string): string {
    let stems = [...letters];
    while (stems.every((stem) => this.letters.has(stem))) stems = stems.map((stem) => stem + stem[0]);
    const stem = stems.find((candidate) => !this.letters.has(candidate))!;
    const number = (this.made.get(stem) ?? 0) + 1;
    this.made.set(stem, number);
    const name = number === 1 ? stem : `${stem}_${number}`;
    this.indices.set(name, this.indices.size);
    return name;
  }

  get columns(): string[] {
    return [...this.indices.keys()];
  }

  /** Says where the rows that were added since the last call came from. */
  credit(source: string): void {
    while (this.sources.length < this.rows.length) this.sources.push(source);
  }

  rowOf({ terms, constant }: Linear): Affine {
    return affine(
      terms.map(({ name, coefficient }) => [this.indices.get(name)!, coefficient]),
      constant,
    );
  }

  /** Returns the number of the row. */
  addRow(kind: 'L+' | 'L=', row: Linear): number {
    const last = this.constraints.at(-1);
    if (last?.kind === kind) this.constraints[this.constraints.length - 1] = { kind, size: last.size + 1 };
    else this.constraints.push({ kind, size: 1 });
    return this.rows.push(this.rowOf(row)) - 1;
  }

  /** Returns the number of the row of each x and z, in the order given. */
  addCone({ alpha, approximation, x, z, sign, origin }: NewCone): { x: number[]; z: number[] } {
    const fitted = this.shape && orderFor(this.shape.alpha, alpha);
    const order = fitted ?? [...alpha.keys()];
    const ordered = <T>(items: readonly T[]) => order.map((i) => items[i]);
    const simple = sign !== 'free' && !(fitted && this.shape.base === 'norm');
    const start = this.rows.length;
    this.constraints.push({
      kind: 'POW',
      size: x.length + z.length,
      alpha: ordered(alpha),
      simple,
      ...(approximation && { approximation: { ...approximation, given: ordered(approximation.given) } }),
    });
    for (const row of [...ordered(x), ...z]) this.rows.push(this.rowOf(row));
    this.origins.push({ ...origin, names: { ...origin.names, x: ordered(origin.names.x) } });
    if (sign === 'nonnegative' && !simple && z[0].terms.length > 0) this.addRow('L+', z[0]);
    return { x: x.map((_, i) => start + order.indexOf(i)), z: z.map((_, i) => start + x.length + i) };
  }

  problem(sense: Problem['sense'], objective: Expression): Problem {
    return {
      sense,
      objective: this.rowOf(linearOf(objective)),
      variables: [{ kind: 'F', size: this.indices.size }],
      constraints: this.constraints,
      rows: this.rows,
    };
  }
}
