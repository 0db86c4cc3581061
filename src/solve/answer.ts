import type { Reformulation } from './lowering/extension.ts';
import { valuesAt } from './numerics/residuals.ts';
import type { Run } from './numerics/runs.ts';
import { partOf, powerCones, type Point, type Problem } from './problem.ts';
import type { Answer, ConeSolution, Vectors } from './report.ts';

const vectorsOf = ({ x, duals }: Point): Vectors => ({
  x,
  rowDuals: duals.slice(x.length),
  variableDuals: duals.slice(0, x.length),
});

export function answerOf({ status, solution, ray, error, solver, outcome }: Run<Reformulation>): Answer {
  return {
    status,
    objective: solution?.objective ?? null,
    ...vectorsOf(solution?.point ?? { x: [], duals: [] }),
    residuals: solution?.residuals,
    certificate: ray && vectorsOf(ray),
    certificateError: ray && error,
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
