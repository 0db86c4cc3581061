// Clarabel says that it has seen a ray, but does not give it. Finding one is a feasibility problem.
import { affine, homogeneous, transposed, type Affine } from '../affine.ts';
import type { RayStatus } from '../duality.ts';
import { range, zeros } from '../vectors.ts';
import type { PrimalDual, Solver, StandardForm } from './solver.ts';

/** The row vᵀx + 1. */
const normalising = (v: readonly number[]): Affine => ({
  variables: range(0, v.length),
  coefficients: v,
  constant: 1,
});

function dualRayForm({ cost, rows, cones }: StandardForm): StandardForm {
  const firstPower = rows.length - 3 * cones.power.length;
  const factors = cones.power.flatMap((share) => [1 / share, 1 / (1 - share), 1]);
  const inCones = range(cones.zero, rows.length - cones.zero).map((i) =>
    affine([[i, factors[i - firstPower] ?? 1]]),
  );
  return {
    cost: zeros(rows.length),
    rows: [normalising(rows.map((row) => row.constant)), ...transposed(rows, cost.length), ...inCones],
    cones: { ...cones, zero: cost.length + 1 },
  };
}

const primalRayForm = ({ cost, rows, cones }: StandardForm): StandardForm => ({
  cost: zeros(cost.length),
  rows: [normalising(cost), ...rows.map(homogeneous)],
  cones: { ...cones, zero: cones.zero + 1 },
});

/** Duals with Gᵀy = 0 and hᵀy = −1, or a direction with Gx ∈ K and cᵀx = −1. */
export function findRay(
  solver: Solver,
  form: StandardForm,
  status: RayStatus,
  gap: number,
): PrimalDual | undefined {
  const ray = solver.solve(status === 'infeasible' ? dualRayForm(form) : primalRayForm(form), gap).point?.x;
  if (!ray) return undefined;
  return status === 'infeasible'
    ? { x: zeros(form.cost.length), y: ray }
    : { x: ray, y: zeros(form.rows.length) };
}
