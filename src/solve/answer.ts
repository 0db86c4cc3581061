import { valueAt } from './affine.ts';
import type { Reformulation } from './lowering/extension.ts';
import type { Attempt } from './numerics/attempts.ts';
import { valuesAt } from './numerics/residuals.ts';
import { partOf, powerCones, type Point, type Problem } from './problem.ts';
import type { Answer, ConeSolution, Vectors } from './report.ts';

const vectorsOf = ({ x, duals }: Point): Vectors => ({
  x,
  rowDuals: duals.slice(x.length),
  variableDuals: duals.slice(0, x.length),
});

export function answerOf(
  problem: Problem,
  { status, solution, ray, solver, outcome }: Attempt<Reformulation>,
): Answer {
  return {
    status,
    objective: solution ? valueAt(problem.objective, solution.point.x) : null,
    ...vectorsOf(solution?.point ?? { x: [], duals: [] }),
    residuals: solution?.residuals,
    certificate: ray && vectorsOf(ray),
    solver,
    iterations: outcome.iterations,
  };
}

/** One for each power cone. */
export function coneSolutions(problem: Problem, point: Point): ConeSolution[] {
  const entries = valuesAt(problem, point.x);
  return powerCones(problem).map((cone) => {
    const values = partOf(entries, cone);
    const duals = partOf(point.duals, cone);
    const k = cone.block.alpha.length;
    return { x: values.slice(0, k), z: values.slice(k), s: duals.slice(0, k), t: duals.slice(k) };
  });
}
