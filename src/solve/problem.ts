import { memoised } from '../cone/memoised.ts';
import { shares, type Base, type Weights } from '../cone/weights.ts';
import { transposedProduct, variable, type Affine } from './affine.ts';
import { range } from './vectors.ts';

/** The kinds are those of the Conic Benchmark Format. QR is 2pq ≥ ‖x‖². */
export interface PlainBlock {
  readonly kind: 'F' | 'L+' | 'L-' | 'L=' | 'Q' | 'QR';
  readonly size: number;
}

/** The first α.length entries are x, and the rest are z. */
export interface PowerBlock {
  readonly kind: 'POW' | 'POW*';
  readonly size: number;
  readonly alpha: Weights;
  /** Only for a scalar z: the bound z ≥ 0 is part of the cone. On POW*, which only `dualOf` makes, of its dual. */
  readonly simple?: boolean;
  /** Present when α only approximates the weights that were given: the most that any αᵢ/S is off. */
  readonly approximation?: { readonly given: readonly string[]; readonly error: number };
}

export type Block = PlainBlock | PowerBlock;

/** Optimise `objective` with x in the cones of `variables`, and `rows` in those of `constraints`. */
export interface Problem {
  readonly sense: 'min' | 'max';
  readonly objective: Affine;
  readonly variables: readonly Block[];
  readonly constraints: readonly Block[];
  readonly rows: readonly Affine[];
}

/** The *entries* of a problem are its variables and then its rows. A point has a dual for each. */
export interface Point {
  readonly x: readonly number[];
  readonly duals: readonly number[];
}

/** A block, and the number of its first entry. */
export interface Placed<Kind extends Block = Block> {
  readonly block: Kind;
  readonly start: number;
}

export const sizeOf = (blocks: readonly Block[]): number => blocks.reduce((n, block) => n + block.size, 0);

/** σ, with σc = Aᵀy + s. */
export const signOf = (problem: Problem): number => (problem.sense === 'min' ? 1 : -1);

/** σc, with a number for each variable. */
export const costOf = (problem: Problem): number[] =>
  transposedProduct([problem.objective], [signOf(problem)], sizeOf(problem.variables));

/** Whether the objective is more than a constant. */
export const hasObjective = (problem: Problem): boolean => problem.objective.coefficients.some(Boolean);

export const isPower = (block: Block): block is PowerBlock => 'alpha' in block;

export const baseOf = (block: Block): Base => (isPower(block) && block.simple ? 'simple' : 'norm');

export const entriesOf = memoised((problem: Problem): readonly Affine[] =>
  range(0, sizeOf(problem.variables)).map(variable).concat(problem.rows),
);

export const partOf = <T>(entries: readonly T[], { block, start }: Placed): T[] =>
  entries.slice(start, start + block.size);

const sharesOfWeights = memoised<Weights, readonly number[]>(shares);

/** β of a curved cone: Q is P(1), and QR is P(1,1) but for a factor. A linear cone has none. */
export function sharesOf(block: Block): readonly number[] | undefined {
  if (isPower(block)) return sharesOfWeights(block.alpha);
  return block.kind === 'Q' ? [1] : block.kind === 'QR' ? [0.5, 0.5] : undefined;
}

/** A curved cone with no base says only that x ≥ 0. */
function simplified(block: Block): Block {
  const k = isPower(block) ? block.alpha.length : sharesOf(block)?.length;
  return k === block.size ? { kind: 'L+', size: k } : block;
}

export const placedBlocks = memoised((problem: Problem): readonly Placed[] => {
  let end = 0;
  return [...problem.variables, ...problem.constraints].map((block) => {
    end += block.size;
    return { block: simplified(block), start: end - block.size };
  });
});

export const powerCones = (problem: Problem): Placed<PowerBlock>[] =>
  placedBlocks(problem).filter((placed): placed is Placed<PowerBlock> => isPower(placed.block));

/** The problem with each block replaced by others of the same size in all, so that every entry keeps its place. */
export function withBlocks(problem: Problem, replace: (placed: Placed) => readonly Block[]): Problem {
  const blocks = placedBlocks(problem).map(replace);
  const count = problem.variables.length;
  return { ...problem, variables: blocks.slice(0, count).flat(), constraints: blocks.slice(count).flat() };
}
