// A ray y ∈ K* with Aᵀy + s = 0 and bᵀy < 0 proves a problem infeasible. A ray x with Ax ∈ K and σcᵀx < 0 proves
// a feasible problem unbounded.
import { affine, homogeneous, transposed, valueAt, type Affine } from '../affine.ts';
import { partOf, placedBlocks, signOf, type Point, type Problem } from '../problem.ts';
import type { PrimalDual, Solver, StandardForm } from '../solvers/solver.ts';
import { largest, multiplied, range, zeros } from '../vectors.ts';
import { constantsTimesDuals, dualResidual, outside, valuesAt } from './residuals.ts';

export type Verdict = 'infeasible' | 'unbounded';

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

/** Solves for the ray that a solver claims to have seen, but does not give. */
export function findRay(solver: Solver, form: StandardForm, verdict: Verdict): PrimalDual | undefined {
  const ray = solver.solve(verdict === 'infeasible' ? dualRayForm(form) : primalRayForm(form)).point?.x;
  if (!ray) return undefined;
  return verdict === 'infeasible'
    ? { x: zeros(form.cost.length), y: ray }
    : { x: ray, y: zeros(form.rows.length) };
}

/** The ray with bᵀy = −1 or σcᵀx = −1, or undefined if it points the wrong way. */
export function normalisedRay(problem: Problem, ray: Point, verdict: Verdict): Point | undefined {
  const infeasible = verdict === 'infeasible';
  const gain = infeasible
    ? -constantsTimesDuals(problem, ray)
    : -signOf(problem) * valueAt(homogeneous(problem.objective), ray.x);
  if (!(gain > 0)) return undefined;
  const [primal, dual] = infeasible ? [0, 1 / gain] : [1 / gain, 0];
  return { x: multiplied(ray.x, primal), duals: multiplied(ray.duals, dual) };
}

/** How far a normalised ray is from a proof. An error of ε still rules out every solution smaller than 1/ε. */
export function rayError(problem: Problem, ray: Point): number {
  const cone = { ...problem, objective: affine([]), rows: problem.rows.map(homogeneous) };
  const values = valuesAt(cone, ray.x);
  const errors = placedBlocks(cone).flatMap((placed) => [
    outside(placed.block, 'primal', partOf(values, placed)),
    outside(placed.block, 'dual', partOf(ray.duals, placed)),
  ]);
  return largest(errors.concat(dualResidual(cone, ray)));
}
