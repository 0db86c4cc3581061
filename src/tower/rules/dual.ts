import type { Variable } from '../tower.ts';

/** The multipliers that a cone, or all the leaves below it together, put on the variables. */
export interface Dual {
  /** On left-hand variables, by their names after sharing. */
  readonly s: ReadonlyMap<Variable, number>;
  /** On the base: one number for each of its components. */
  readonly t: readonly number[];
}

export function addTo(s: Map<Variable, number>, variable: Variable, value: number): void {
  s.set(variable, (s.get(variable) ?? 0) + value);
}

/** All that the dual of an inner cone adds to its parent's: its base is just one more variable there. */
export function absorb(s: Map<Variable, number>, inner: Dual, innerBase: Variable): void {
  for (const [variable, value] of inner.s) addTo(s, variable, value);
  addTo(s, innerBase, inner.t[0]);
}
