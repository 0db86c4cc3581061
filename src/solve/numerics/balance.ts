// Two ways to choose units: from the data alone, and from a rough solution.
import { bulkAt, homogeneous, type Affine } from '../affine.ts';
import { partOf, placedBlocks, sharesOf, sizeOf, type Point, type Problem } from '../problem.ts';
import { dot, range } from '../vectors.ts';
import { LeastSquares } from './least-squares.ts';
import { valuesAt } from './residuals.ts';
import type { Units } from './units.ts';

/** How much a cone's log z = Σ βᵢ log xᵢ counts, and a term of the objective, against a term of a row. */
const CONE_WEIGHT = 5;
const OBJECTIVE_WEIGHT = 0.2;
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
function dataEquations(problem: Problem, unknown: readonly number[]): LeastSquares {
  const n = sizeOf(problem.variables);
  const equations = new LeastSquares(unknown.length);
  const addTerms = (row: Affine, entry: number, weight: number) => {
    const coefficients = [weight, -weight];
    row.coefficients.forEach((value, i) => {
      const variables = [unknown[row.variables[i]], unknown[entry]];
      if (value !== 0) equations.add(variables, coefficients, weight * Math.log(Math.abs(value)));
    });
    if (row.constant !== 0) equations.add([unknown[entry]], [-1], Math.log(Math.abs(row.constant)));
  };
  problem.rows.forEach((row, i) => addTerms(row, n + i, 1));
  addTerms(homogeneous(problem.objective), n + problem.rows.length, OBJECTIVE_WEIGHT);
  return equations;
}

/** Brings every number of the problem as near to 1 as it can, by least squares on their logarithms. */
export function unitsFromData(problem: Problem): Units {
  const count = sizeOf(problem.variables) + problem.rows.length;
  const cones = placedBlocks(problem).flatMap(({ block, start }) => {
    const beta = sharesOf(block);
    return beta ? { beta, start, base: start + beta.length, end: start + block.size } : [];
  });
  // The unknown of each entry, and then of the objective. The components of a base have one between them.
  const unknown = range(0, count + 1);
  for (const { base, end } of cones) unknown.fill(base, base, end);

  const equations = dataEquations(problem, unknown);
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

/**
 * Changes the units as little as it takes for no value and no dual of this point to be much above 1. The unit of
 * the objective follows its value, but shrinks at most by the factor `shrinking`.
 */
export function unitsFromPoint(
  problem: Problem,
  { x, duals }: Point,
  before: Units,
  shrinking: number,
): Units {
  const cost = homogeneous(problem.objective);
  const objective = Math.max(bulkAt(cost, x), before.objective / shrinking);
  // A free variable has no dual, so a variable's price is all that pulls on it.
  const pulls = duals.map(Math.abs);
  const addPull = ({ variables, coefficients }: Affine, dual: number) =>
    variables.forEach((j, i) => (pulls[j] += Math.abs(coefficients[i] * dual)));
  addPull(cost, 1);
  problem.rows.forEach((row, i) => addPull(row, duals[x.length + i]));
  const logarithms = valuesAt(problem, x).map((value, entry) => {
    const least = Math.abs(value);
    const most = objective / pulls[entry];
    return Math.log(
      least > most ? Math.sqrt(least * most) : Math.min(Math.max(before.entries[entry], least), most),
    );
  });
  return { entries: admissible(problem, logarithms), objective };
}
