// Two ways to choose units: from the data alone, and from a rough solution.
import { bulkAt, inUnits, transposedProduct, valueAt, type Affine } from '../affine.ts';
import { entriesOf, partOf, placedBlocks, sharesOf, sizeOf, type Point, type Problem } from '../problem.ts';
import { dot, largest, range, zeros } from '../vectors.ts';
import { leastSquares } from './least-squares.ts';
import type { Units } from './units.ts';

/** How much a cone's log z = Σ βᵢ log xᵢ counts, and a term of the objective, against a term of a row. */
const [CONE_WEIGHT, OBJECTIVE_WEIGHT] = [5, 0.2];

const largestTerm = (row: Affine, units: readonly number[]): number =>
  Math.max(largest(inUnits(row, units).coefficients), Math.abs(row.constant));

/** Units near the wanted ones under which every cone stays what it is, and no linear row is large or small. */
function admissible(problem: Problem, logarithms: readonly number[]): number[] {
  const [n, units] = [sizeOf(problem.variables), logarithms.map(Math.exp)];
  for (const placed of placedBlocks(problem)) {
    const [beta, { block, start }] = [sharesOf(placed.block), placed];
    if (beta) {
      const part = partOf(logarithms, placed);
      const [mean, base] = [dot(beta, part), part.slice(beta.length).reduce((a, b) => Math.max(a, b))];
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

/** Brings every number of the problem as near to 1 as it can, by least squares on their logarithms. */
export function unitsFromData(problem: Problem): Units {
  const n = sizeOf(problem.variables);
  const objective = n + problem.rows.length;
  const equations: Affine[] = [];
  // The unknown of each entry. The components of a base have one between them.
  const unknown = range(0, objective + 1);
  for (const { block, start } of placedBlocks(problem)) {
    const beta = sharesOf(block);
    if (!beta) continue;
    unknown.fill(start + beta.length, start + beta.length, start + block.size);
    const coefficients = [...beta, -1].map((share) => CONE_WEIGHT * share);
    equations.push({ variables: range(start, beta.length + 1), coefficients, constant: 0 });
  }
  const addTerms = (row: Affine, entry: number, weight: number) => {
    const coefficients = [weight, -weight];
    row.coefficients.forEach((value, i) => {
      const variables = [unknown[row.variables[i]], unknown[entry]];
      if (value !== 0)
        equations.push({ variables, coefficients, constant: weight * Math.log(Math.abs(value)) });
    });
    if (row.constant !== 0) {
      equations.push({
        variables: [unknown[entry]],
        coefficients: [-1],
        constant: Math.log(Math.abs(row.constant)),
      });
    }
  };
  problem.rows.forEach((row, i) => addTerms(row, n + i, 1));
  const cost = { ...problem.objective, constant: 0 };
  addTerms(cost, objective, OBJECTIVE_WEIGHT);

  const logarithms = leastSquares(equations, objective + 1, 1e-6, 200);
  const entries = admissible(
    problem,
    unknown.slice(0, objective).map((j) => logarithms[j]),
  );
  return { entries, objective: largestTerm(cost, entries) || 1 };
}

/** Changes the units as little as it takes for no value and no dual of this point to be much above 1. */
export function unitsFromPoint(problem: Problem, { x, duals }: Point, before: Units): Units {
  const entries = entriesOf(problem);
  const cost = { ...problem.objective, constant: 0 };
  const objective = Math.max(bulkAt(cost, x), 1e-6 * before.objective);
  // A free variable has no dual, so a variable's price is all that pulls on it.
  const sizes = [cost, ...entries].map((row) => ({ ...row, coefficients: row.coefficients.map(Math.abs) }));
  const pulls = transposedProduct(sizes, [1, ...duals.map(Math.abs)], x.length);
  const logarithms = zeros(entries.length).map((_, entry) => {
    const least = Math.abs(valueAt(entries[entry], x));
    const most = objective / Math.abs(pulls[entry] ?? duals[entry]);
    return Math.log(
      least > most ? Math.sqrt(least * most) : Math.min(Math.max(before.entries[entry], least), most),
    );
  });
  return { entries: admissible(problem, logarithms), objective };
}
