import type Fraction from 'fraction.js';
import { coprime, type Base, type Weights } from '../cone/weights.ts';
import type { Inequality as TypedInequality } from '../notation/inequality.ts';

/** For k entries, 0 … k−1 are x₁ … x_k, k is z, and k+1, k+2, … are the u's in order of creation. */
export type Variable = number;

export interface Term {
  readonly variable: Variable;
  readonly weight: bigint;
}

/** An amount of one entry of a cone, by its position there. */
export interface Portion {
  readonly entry: number;
  readonly weight: Fraction;
}

/** Rule 1. The cone's new entries, each drawn from an old one; without them, the standard tidy. */
export interface TidyMove {
  readonly rule: 'tidy';
  readonly cone: number;
  readonly entries?: readonly Portion[];
}

/** Rule 2, once for each part: a part is the nonzero entries of one β. */
export interface SplitMove {
  readonly rule: 'split';
  readonly cone: number;
  readonly parts: readonly (readonly Portion[])[];
}

/** Rule 3 on a norm base, rule 4 on a simple one. */
export interface ExpandMove {
  readonly rule: 'expand';
  readonly cone: number;
  readonly by: Fraction;
}

/** Rule 5. The cone goes, and `twin` takes the place of its base. */
export interface ShareMove {
  readonly rule: 'share';
  readonly cone: number;
  readonly twin: Variable;
}

export type Move = TidyMove | SplitMove | ExpandMove | ShareMove;

/** What counts as finished: a second-order cone, or any three-dimensional power cone. */
export type Goal = 'second-order' | 'power-chain';

/** What the user calls x₁ … x_k and z. Any text: a name, an affine factor such as "x - a", or the constant "1". */
export interface Names {
  readonly x: readonly string[];
  readonly z: string;
  /** More names of the user's, which the u's must not take. */
  readonly others?: readonly string[];
}

export interface Game {
  readonly alpha: Weights;
  readonly base: Base;
  readonly names?: Names;
  /** What the user typed, if that was an inequality. Exports enforce it, and not only its cone. */
  readonly inequality?: TypedInequality;
  readonly moves: readonly Move[];
}

/** ∏ variable^weight ≥ ‖base‖^Σweight, with coprime weights. */
export interface Inequality {
  readonly terms: readonly Term[];
  readonly base: Variable;
  readonly norm: boolean;
}

/** A node of the tree. Its variables keep the names that they had when it was made: see `resolve`. */
export interface Cone extends Inequality {
  readonly id: number;
  readonly parent?: number;
  readonly move?: Move;
  readonly children: readonly number[];
  /** Set once a share has left nothing that needs this leaf. */
  readonly unused?: boolean;
}

/** A variable that a move brought in, and the weighted mean that it stands for. */
export interface Auxiliary {
  readonly madeAt: number;
  readonly meanOf: readonly Term[];
}

export interface Tower {
  readonly alpha: Weights;
  readonly base: Base;
  readonly names?: Names;
  /** By id, in order of creation: the root is 0, and a parent comes before its children. */
  readonly cones: readonly Cone[];
  readonly auxiliaries: readonly Auxiliary[];
  /** Each variable that rule 5 replaced, and the variable that stands for it now. */
  readonly replaced: ReadonlyMap<Variable, Variable>;
}

export function newTower(alpha: Weights, base: Base, names?: Names): Tower {
  const terms = coprime(alpha).map((weight, variable) => ({ variable, weight }));
  const root = { id: 0, terms, base: alpha.length, norm: base === 'norm', children: [] };
  return { alpha, base, ...(names && { names }), cones: [root], auxiliaries: [], replaced: new Map() };
}

export const zOf = (tower: Tower): Variable => tower.alpha.length;

export const variableCount = (tower: Tower): number => tower.alpha.length + 1 + tower.auxiliaries.length;

export const auxiliaryOf = (tower: Tower, variable: Variable): Auxiliary | undefined =>
  tower.auxiliaries[variable - zOf(tower) - 1];

export const resolve = (tower: Tower, variable: Variable): Variable =>
  tower.replaced.get(variable) ?? variable;

/** A cone's inequality in the variables that are left after sharing. */
export function resolved(tower: Tower, { terms, base, norm }: Inequality): Inequality {
  if (tower.replaced.size === 0) return { terms, base, norm };
  const renamed = terms.map(({ variable, weight }) => ({ variable: resolve(tower, variable), weight }));
  return { terms: renamed, base: resolve(tower, base), norm };
}

export const weightsOf = (cone: Pick<Inequality, 'terms'>): bigint[] => cone.terms.map((term) => term.weight);

export const withoutZeros = (terms: readonly Term[]): Term[] => terms.filter((term) => term.weight > 0n);

export const baseKindOf = (cone: Inequality): Base => (cone.norm ? 'norm' : 'simple');

/** The ids of a cone and of all cones below it. */
export function subtree(tower: Tower, id: number): Set<number> {
  const ids = new Set([id]);
  for (const next of ids) for (const child of tower.cones[next].children) ids.add(child);
  return ids;
}
