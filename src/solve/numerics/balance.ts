// Three ways to choose units: from the data alone, from a rough solution, and from a ray that proved false.
import { bulkAt, homogeneous, valueAt, type Affine } from '../affine.ts';
import type { RayStatus } from '../duality.ts';
import {
  hasObjective,
  partOf,
  placedBlocks,
  sharesOf,
  sizeOf,
  type Point,
  type Problem,
} from '../problem.ts';
import { dot, largest, range } from '../vectors.ts';
import { curvedCones } from './faces.ts';
import { LeastSquares } from './least-squares.ts';
import { pullsOn, type Solution } from './measure.ts';
import { EFFORT } from './tolerances.ts';
import { toUnits, type Units } from './units.ts';

/** How much a cone's log z = Σ βᵢ log xᵢ counts, and a term of the objective, against a term of a row. */
const CONE_WEIGHT = 5;
const OBJECTIVE_WEIGHT = 0.2;
/** Likewise, a unit that is asked for. */
const WANTED_WEIGHT = 10;
/** Keeps every unit within the range of a float. */
const MAX_LOGARITHM = 690;

const largestTerm = (row: Affine, units: readonly number[]): number =>
  row.coefficients.reduce(
    (most, value, i) => Math.max(most, Math.abs(value) * units[row.variables[i]]),
    Math.abs(row.constant),
  );

/** Units near the wanted ones under which every cone stays what it is, and no linear row is large or small. */
function admissible(problem: Problem, wanted: readonly number[]): number[] {
  const logarithms = wanted.map((value) => Math.min(Math.max(value, -MAX_LOGARITHM), MAX_LOGARITHM));
  const n = sizeOf(problem.variables);
  const units = logarithms.map(Math.exp);
  for (const placed of placedBlocks(problem)) {
    const beta = sharesOf(placed.block);
    const { block, start } = placed;
    if (beta) {
      const part = partOf(logarithms, placed);
      const mean = dot(beta, part);
      const base = part.slice(beta.length).reduce((a, b) => Math.max(a, b));
      part.forEach(
        (own, i) => (units[start + i] = Math.exp((i < beta.length ? own : mean) + (base - mean) / 2)),
      );
    } else if (start >= n) {
      for (const entry of range(start, block.size))
        units[entry] = largestTerm(problem.rows[entry - n], units) || 1;
    }
  }
  return units;
}

/** For each number of the problem, an equation in the logarithms of the units that says that it becomes 1. */
function dataEquations(problem: Problem, unknown: readonly number[], objectiveWeight: number): LeastSquares {
  const n = sizeOf(problem.variables);
  const equations = new LeastSquares(unknown.length);
  const addTerms = (row: Affine, entry: number, weight: number) => {
    const coefficients = [weight, -weight];
    row.coefficients.forEach((value, i) => {
      const variables = [unknown[row.variables[i]], unknown[entry]];
      if (value !== 0) equations.add(variables, coefficients, weight * Math.log(Math.abs(value)));
    });
    // The terms of a budget each take a part of it.
    const part = Math.abs(row.constant) / Math.max(1, row.variables.length);
    if (part !== 0) equations.add([unknown[entry]], [-1], Math.log(part));
  };
  problem.rows.forEach((row, i) => addTerms(row, n + i, 1));
  addTerms(homogeneous(problem.objective), n + problem.rows.length, objectiveWeight);
  return equations;
}

/**
 * Brings every number of the problem as near to 1 as it can, by least squares on their logarithms. `wanted` asks
 * for the units of some entries.
 */
export function unitsFromData(
  problem: Problem,
  objectiveWeight = OBJECTIVE_WEIGHT,
  wanted: ReadonlyMap<number, number> = new Map(),
): Units {
  const count = sizeOf(problem.variables) + problem.rows.length;
  const cones = placedBlocks(problem).flatMap(({ block, start }) => {
    const beta = sharesOf(block);
    return beta ? { beta, start, base: start + beta.length, end: start + block.size } : [];
  });
  // The unknown of each entry, and then of the objective. The components of a base have one between them.
  const unknown = range(0, count + 1);
  for (const { base, end } of cones) unknown.fill(base, base, end);

  const equations = dataEquations(problem, unknown, objectiveWeight);
  for (const [entry, unit] of wanted)
    equations.add([entry], [WANTED_WEIGHT], -WANTED_WEIGHT * Math.log(unit));
  const heldByData = equations.stiffness();
  for (const { beta, start, base } of cones) {
    const coefficients = [...beta, -1].map((share) => CONE_WEIGHT * share);
    equations.add(range(start, beta.length + 1), coefficients, 0);
    // Left free, an xᵢ of small weight would take up all the misfit of its cone, to the power 1/βᵢ.
    for (const entry of range(start, beta.length))
      if (heldByData[entry] === 0) equations.add([entry, base], [1, -1], 0);
  }

  const mobility = equations.stiffness().map((stiffness) => 1 / (stiffness || 1));
  const logarithms = equations.solve(mobility, 1e-6, 100);
  const entries = admissible(
    problem,
    unknown.slice(0, count).map((j) => logarithms[j]),
  );
  return { entries, objective: largestTerm(homogeneous(problem.objective), entries) || 1 };
}

/** Changes the units as little as it takes for no value and no dual of this point to be much above 1. */
export function unitsFromPoint(
  problem: Problem,
  { point, primal, dual, size }: Solution,
  before: Units,
): Units {
  const { x, duals } = point;
  const cost = homogeneous(problem.objective);
  const terms = Math.max(bulkAt(cost, x), before.objective / EFFORT.leap);
  const objective = hasObjective(problem) ? terms : 1;
  // A free variable has no dual, so a variable's price is all that pulls on it.
  const pulls = pullsOn(problem, duals).concat(duals.slice(x.length).map(Math.abs));
  const logarithms = primal.values.map((value, entry) => {
    const least = Math.abs(value);
    const most = objective / pulls[entry];
    if (least > most) return (Math.log(least) + Math.log(most)) / 2;
    // Within those limits, an error should be as small against the entry's scale as against that of its dual.
    const scale = primal.scales[entry] || before.entries[entry];
    const dualScale = dual.scales[entry < x.length ? duals.length + entry : entry];
    const fair =
      Math.sqrt(scale) * Math.sqrt(Math.max(scale, dualScale && Math.min(size, objective) / dualScale));
    return Math.log(Math.min(Math.max(fair, least), most));
  });
  return { entries: admissible(problem, logarithms), objective };
}

/**
 * A solver sees a ray where the solution is too far out for its units. Duals that nearly prove t ≥ x⁻¹⁹ infeasible
 * have next to no price on t, so t must be large. Along a direction that is nearly a ray, all that grows must be.
 */
export function unitsFromRay(problem: Problem, ray: Point, status: RayStatus, before: Units): Units {
  const { x, duals } = toUnits(ray, before);
  const along =
    status === 'infeasible'
      ? duals
      : x.concat(
          problem.rows.map((row, i) => valueAt(homogeneous(row), ray.x) / before.entries[x.length + i]),
        );
  const length = largest(along);
  const wanted = new Map<number, number>();
  for (const cone of curvedCones(problem)) {
    const beta = sharesOf(cone.block)!;
    const part = partOf(along, cone).map((value) => Math.abs(value) / length);
    const base = largest(part.slice(beta.length));
    const growths = beta.map((share, i) => {
      if (share === 0 || !(base > EFFORT.dust[0])) return 1;
      if (status === 'unbounded') return Math.max(1, part[i] * Math.sqrt(EFFORT.leap));
      return Math.min((share * base) / part[i], EFFORT.leap);
    });
    const most = largest(growths);
    growths.forEach((growth, i) => {
      if (status === 'unbounded' || growth === most)
        wanted.set(cone.start + i, before.entries[cone.start + i] * growth);
    });
  }
  return unitsFromData(problem, 0, wanted);
}
