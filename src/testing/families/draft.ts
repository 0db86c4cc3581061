// A problem as it is being written, and the many ways in which people would put the same one in a file.
import { randomLcg } from 'd3';
import { shares } from '../../cone/weights.ts';
import { affine, combination, constant, inUnits, times, variable, type Affine } from '../../solve/affine.ts';
import { sizeOf, type Block, type Problem } from '../../solve/problem.ts';
import { range } from '../../solve/vectors.ts';

/** An optimum, or why there is none. */
export type Truth = number | 'infeasible' | 'unbounded';

export interface Goal {
  readonly sense: Problem['sense'];
  readonly objective: Affine;
  readonly truth: Truth;
}

export type Family = (draft: Draft) => Goal;

type Term = Affine | number;

const rowOf = (term: Term): Affine => (typeof term === 'number' ? constant(term) : term);

/** Σ factors[i] · terms[i], with a factor of 1 where none is given. */
export const sum = (terms: readonly Term[], factors: readonly number[] = []): Affine =>
  combination(
    terms.map(rowOf),
    terms.map((_, i) => [i, factors[i] ?? 1]),
  );

export const minus = (a: Term, b: Term): Affine => sum([a, b], [1, -1]);

export const total = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

export class Draft {
  private readonly uniform: () => number;
  private count = 0;
  private readonly constraints: { block: Block; rows: Affine[] }[] = [];

  constructor(seed: number) {
    // Neighbouring seeds give this generator nearly the same first numbers, unless they are spread out.
    this.uniform = randomLcg(Math.abs(Math.sin(seed + 1)));
  }

  pick<T>(items: readonly T[]): T {
    return items[Math.floor(items.length * this.uniform())];
  }

  /** With three digits, and spread evenly over the powers of ten between the two. */
  between(least: number, most: number): number {
    return Number((least * (most / least) ** this.uniform()).toPrecision(3));
  }

  amount(): number {
    return this.between(1e-6, 1e9);
  }

  numbers(length: number, least: number, most: number): number[] {
    return range(0, length).map(() => this.between(least, most));
  }

  variable(): Affine {
    return variable(this.count++);
  }

  variables(length: number): Affine[] {
    return range(0, length).map(() => this.variable());
  }

  cone(kind: 'L+' | 'L=' | 'Q' | 'QR', entries: readonly Term[]): void {
    this.constraints.push({ block: { kind, size: entries.length }, rows: entries.map(rowOf) });
  }

  atMost(small: Term, large: Term): void {
    this.cone('L+', [minus(large, small)]);
  }

  equal(a: Term, b: Term): void {
    this.cone('L=', [minus(a, b)]);
  }

  /** (x, z) ∈ P(weights), now and then written as a dual power cone. */
  power(weights: readonly number[], entries: readonly Term[]): void {
    const alpha = weights.map(BigInt);
    const kind = this.pick(['POW', 'POW', 'POW', 'POW*'] as const);
    const factors = kind === 'POW*' ? shares(alpha) : [];
    const rows = entries.map((entry, i) => times(rowOf(entry), factors[i] || 1));
    this.constraints.push({ block: { kind, size: entries.length, alpha }, rows });
  }

  /** Perhaps in random units, with cones on copies of their entries, with the other sense, or with a constant. */
  finished({ sense, objective, truth }: Goal): { problem: Problem; truth: Truth } {
    const isScaled = this.pick([false, true]);
    const hasCopies = this.pick([false, false, true]);
    const unit = () => (isScaled ? this.amount() : 1);
    const units = range(0, this.count).map(unit);
    const variables: Block[] = [{ kind: 'F', size: this.count }];
    const constraints: Block[] = [];
    const rows: Affine[] = [];
    for (const { block, rows: written } of this.constraints) {
      const own = written.map((row) => inUnits(row, units));
      const isLinear = block.kind === 'L+' || block.kind === 'L=';
      if (isLinear || !hasCopies) {
        constraints.push(block);
        rows.push(...own.map((row) => times(row, isLinear ? unit() : 1)));
        continue;
      }
      const first = sizeOf(variables);
      variables.push(block);
      constraints.push({ kind: 'L=', size: block.size });
      rows.push(...own.map((row, i) => times(minus(row, variable(first + i)), unit())));
    }

    const factor = this.pick([1, -1]) * unit();
    const optimum = typeof truth === 'number' ? factor * truth : 0;
    const offset = this.pick([0, 0, 0, -0.5, 3, 1e4]) * (optimum || factor);
    const problem = {
      sense: factor > 0 === (sense === 'min') ? 'min' : 'max',
      objective: sum([inUnits(objective, units), affine([], offset)], [factor, 1]),
      variables,
      constraints,
      rows,
    } as const;
    return { problem, truth: typeof truth === 'number' ? optimum + offset : truth };
  }
}

export function member(family: Family, seed: number): { problem: Problem; truth: Truth } {
  const draft = new Draft(seed);
  return draft.finished(family(draft));
}
