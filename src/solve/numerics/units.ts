// Measuring xᵢ in a unit dᵢ, and z in ∏ dᵢ^βᵢ, maps P(α) onto itself. If the units are near the solution, every
// variable of the tower is near 1, and no leaf (a+b, a−b, 2c) loses a or b to rounding.
import { homogeneous, inUnits, times } from '../affine.ts';
import { sizeOf, type Point, type Problem } from '../problem.ts';
import { zeros } from '../vectors.ts';

export interface Units {
  readonly entries: readonly number[];
  readonly objective: number;
}

export const plainUnits = (problem: Problem): Units => ({
  entries: zeros(sizeOf(problem.variables) + problem.rows.length).fill(1),
  objective: 1,
});

/** The same problem in other units, and without the constant of its objective. */
export function rescaled(problem: Problem, units: Units): Problem {
  const n = sizeOf(problem.variables);
  return {
    ...problem,
    objective: times(inUnits(homogeneous(problem.objective), units.entries), 1 / units.objective),
    rows: problem.rows.map((row, i) => times(inUnits(row, units.entries), 1 / units.entries[n + i])),
  };
}

/** A point of the rescaled problem as one of the original. */
export const fromUnits = ({ x, duals }: Point, { entries, objective }: Units): Point => ({
  x: x.map((value, j) => value * entries[j]),
  duals: duals.map((value, entry) => (value * objective) / entries[entry]),
});

export const toUnits = (point: Point, { entries, objective }: Units): Point =>
  fromUnits(point, { entries: entries.map((unit) => 1 / unit), objective: 1 / objective });

export const dualUnitsOf = ({ entries, objective }: Units): number[] =>
  entries.map((unit) => objective / unit);
