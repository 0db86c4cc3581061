// The search keeps only a cone's weights, coprime and without the base: by rule 4 the base can have any
// weight for free. There are three ways to spend cones on them.
//
//   join   Takes from some entries in a recipe's proportions, as a rule until the first is used up, and adds
//          their mean as an entry. In one cone, (a, b) → (2a, b − a), or with the base, a → 2a.
//   peel   Writes the base as the mean of some entries and a new base. In one cone, a → a − S/2.
//   reuse  A one-cone peel that takes more than S/2, so that the spent base stays on as an entry. As a rule
//          it takes all: a → 2a − S, a doubling for free.
import type { Recipe } from './recipes.ts';

export type StepKind = 'join' | 'peel' | 'reuse';

/** A step as the search tries it, on entries by their places in ascending order. */
export interface Branch {
  readonly kind: StepKind;
  readonly recipe: Recipe;
  readonly entries: readonly number[];
  /** For a join or reuse that uses up no entry, the weight of one part of the recipe. Otherwise 0. */
  readonly unit: number;
}

/** A step as the graph is built from it, on entries by their weights. */
export interface Step extends Pick<Branch, 'kind' | 'recipe'> {
  readonly weights: readonly (number | bigint)[];
  /** The weight of one part of the recipe. */
  readonly unit: number | bigint;
}

export const branchOf = (kind: StepKind, recipe: Recipe, entries: readonly number[], unit = 0): Branch => ({
  kind,
  recipe,
  entries,
  unit,
});

/** A list that grows at its end, and shares its start with its siblings. */
export type Trail<Item> = { readonly last: Item; readonly before: Trail<Item> } | undefined;

export function itemsOf<Item>(trail: Trail<Item>): Item[] {
  const items: Item[] = [];
  for (let at = trail; at; at = at.before) items.push(at.last);
  return items.reverse();
}

/** A cone part-way through the search. */
export interface State<Weight = number> {
  /** Coprime, positive and ascending. */
  readonly weights: readonly Weight[];
  /** The base is a norm that no step has used yet: the first to do so pays one cone for rule 3. */
  readonly norm: boolean;
  readonly cones: number;
}

/** The steps of a tower. The atlas finishes what they leave, or powers of two if two weights are left. */
export interface Plan {
  readonly steps: readonly Step[];
  readonly cones: number;
}

/** The smallest plan found so far. */
export interface BestSoFar {
  plan: Plan;
}
