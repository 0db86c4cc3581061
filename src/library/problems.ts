import { InputError } from '../cone/input-error.ts';
import { loweredCbf } from '../formats/cbf/lower.ts';
import { readCbf, readMixedCbf } from '../formats/cbf/read.ts';
import { solutionRecord } from '../formats/solution.ts';
import { solveProblem } from '../solve/solve.ts';
import { loadClarabel } from '../solve/solvers/clarabel.ts';
import { SOLVER_NAMES, type SolverName } from '../solve/solvers/solver.ts';
import { clarabelBytes } from './assets.ts';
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

/** A problem in CBF, as text or as the bytes of a file, solved through towers. */
export function solve(cbf: string | Uint8Array, options: SolveOptions = {}): Solution {
  const { solver, direct, tolerance } = options;
  if (solver && !SOLVER_NAMES.includes(solver))
    throw new InputError(`The solver must be ${SOLVER_NAMES.join(' or ')}.`);
  const { problem } = readCbf(cbf, tolerance);
  loadClarabel(clarabelBytes());
  return solutionRecord(
    solveProblem(problem, { ...towerSource(options), solvers: solver && [solver], direct }),
  );
}

/** The same problem in CBF, with second-order cones in place of its power cones. */
export const lower = (cbf: string | Uint8Array, options: SearchOptions = {}): string =>
  loweredCbf(readMixedCbf(cbf, options.tolerance), towerSource(options));
