import { isLinear, leaves } from './leaves.ts';
import { resolved, withoutZeros, zOf, type Inequality, type Tower, type Variable } from './tower.ts';

export interface ListedCone extends Inequality {
  /** Of its leaf. */
  readonly id: number;
}

/** The cones that a model needs: the leaves, z's first, with each linear leaf a ≥ u substituted away. */
export function listedCones(tower: Tower): ListedCone[] {
  const all = leaves(tower).map((leaf) => ({
    id: leaf.id,
    ...resolved(tower, { ...leaf, terms: withoutZeros(leaf.terms) }),
  }));
  const upper = new Map(all.filter(isLinear).map((leaf) => [leaf.base, leaf.terms[0].variable]));
  const top = (variable: Variable): Variable => (upper.has(variable) ? top(upper.get(variable)!) : variable);
  const z = zOf(tower);
  const rename = (variable: Variable) => (top(variable) === top(z) && top(z) >= z ? z : top(variable));
  return all
    .filter((leaf) => !isLinear(leaf))
    .map(({ id, terms, base, norm }) => ({
      id,
      terms: terms.map(({ variable, weight }) => ({ variable: rename(variable), weight })),
      base: rename(base),
      norm,
    }))
    .sort((a, b) => a.base - b.base);
}

/** The same, as bare inequalities. */
export const coneList = (tower: Tower): Inequality[] =>
  listedCones(tower).map(({ terms, base, norm }) => ({ terms, base, norm }));
