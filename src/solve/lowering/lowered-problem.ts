import { unitsFromData } from '../numerics/balance.ts';
import type { Problem } from '../problem.ts';
import { lower } from './lower.ts';
import { buildTowers, type TowerOptions } from './towers.ts';

/** An equivalent problem with balanced second-order cones. The old variables and rows come first, unscaled. */
export const loweredProblem = (problem: Problem, options: TowerOptions): Problem =>
  lower(problem, buildTowers(problem, options), unitsFromData(problem).entries).problem;
