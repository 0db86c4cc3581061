import { loweredCbf } from '../formats/cbf/lower.ts';
import { readMixedProblem, readProblem } from '../formats/problem.ts';
import { solutionRecord } from '../formats/solution.ts';
import { solveProblem } from '../solve/solve.ts';
import { loadClarabel } from '../solve/solvers/clarabel.ts';
import type { SolverName } from '../solve/solvers/solver.ts';
import { clarabelBytes } from './assets.ts';
import { optionsOf, sourceOf } from './checks.ts';
import { towerSource } from './tower-source.ts';
import type { SearchOptions } from './towers.ts';

export interface SolveOptions extends SearchOptions {
  /** Use only this one. Otherwise Clarabel, and the traced solver if that fails. */
  readonly solver?: SolverName;
  /** Also solve without towers, and compare the duals. */
  readonly direct?: boolean;
}

/** What `tower-tycoon solve --format json` prints. */
export type Solution = ReturnType<typeof solutionRecord>;

/** A model or a problem in CBF, as text or as the bytes of a file, solved through towers. */
export function solve(source: string | Uint8Array, given?: SolveOptions): Solution {
  const options = optionsOf(given);
  const { solver, direct, tolerance } = options;
  const read = readProblem(sourceOf(source), { tolerance });
  loadClarabel(clarabelBytes());
  return solutionRecord(
    solveProblem(read.problem, { ...towerSource(options), solvers: solver && [solver], direct }),
    read,
  );
}

/** The same problem in CBF, with second-order cones in place of its power cones. */
export function lower(source: string | Uint8Array, given?: SearchOptions): string {
  const options = optionsOf(given);
  return loweredCbf(readMixedProblem(sourceOf(source), options), towerSource(options));
}
