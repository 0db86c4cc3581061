import { addTo, type Dual } from '../../tower/rules/dual.ts';
import { recoverDuals, type RecoveredDual } from '../../tower/recover.ts';
import { resolve, withoutZeros, zOf, type Tower, type Variable } from '../../tower/tower.ts';

/** What a solver says about the leaves of one tower. */
export interface TowerDuals {
  /** By cone id: the multipliers on a leaf's left-hand variables, and then on its base. */
  readonly leaves: ReadonlyMap<number, readonly number[]>;
  /** On the bounds that no leaf holds: xᵢ ≥ 0 for a zero weight, and z ≥ 0 for a simple base. */
  readonly bounds: ReadonlyMap<Variable, number>;
}

/** A primal-dual point on one tower, in the problem's units. For a dual power cone, xᵢ is its entry over βᵢ. */
export interface TowerPoint extends TowerDuals {
  /** By variable. That of z is its first component. */
  readonly values: readonly number[];
  readonly z: readonly number[];
  /** By variable: the size of a dual that matters, which tolerances are relative to. */
  readonly dualUnits: readonly number[];
}

/** The dual of every cone, by id. The root's has the bounds in it. */
export function recoverTower(tower: Tower, { leaves, bounds }: TowerDuals): RecoveredDual[] {
  const recovered = recoverDuals(tower, (leaf): Dual => {
    const terms = withoutZeros(leaf.terms);
    const multipliers = leaves.get(leaf.id)!;
    const s = new Map<Variable, number>();
    terms.forEach((term, i) => addTo(s, resolve(tower, term.variable), multipliers[i]));
    return { s, t: multipliers.slice(terms.length) };
  });
  const s = new Map(recovered[0].s);
  const t = [...recovered[0].t];
  for (const [variable, value] of bounds) {
    if (variable === zOf(tower)) t[0] += value;
    else addTo(s, variable, value);
  }
  recovered[0] = { ...recovered[0], s, t };
  return recovered;
}
