// What a solve gives back. It is all plain data, so that it can leave a worker.
import type { Game, Tower } from '../tower/tower.ts';
import type { TowerPoint } from './lowering/tower-point.ts';
import type { Residuals } from './numerics/residuals.ts';
import type { PowerBlock } from './problem.ts';
import type { LogLine, SolverName } from './solvers/solver.ts';

export type SolveStatus = 'optimal' | 'infeasible' | 'unbounded' | 'inaccurate' | 'stopped';

/** With σc = Aᵀy + s, where y is `rowDuals`, s is `variableDuals`, and σ is −1 for a maximum. */
export interface Vectors {
  readonly x: readonly number[];
  readonly rowDuals: readonly number[];
  readonly variableDuals: readonly number[];
}

/** The vectors are empty, and the objective is null, unless a point was found. */
export interface Answer extends Vectors {
  readonly status: SolveStatus;
  readonly objective: number | null;
  /** On the original problem. */
  readonly residuals?: Residuals;
  /**
   * If infeasible, duals with Aᵀy + s = 0 and bᵀy = −1. If unbounded, a direction x with σcᵀx = −1, unless the
   * objective improves only along a curve.
   */
  readonly certificate?: Vectors;
  /** The certificate is exact for a problem whose numbers differ from these by at most this share of each. */
  readonly certificateError?: number;
  readonly solver: SolverName;
  readonly iterations: number;
}

/** One power cone's part of a solution. */
export interface ConeSolution {
  readonly x: readonly number[];
  readonly z: readonly number[];
  readonly s: readonly number[];
  readonly t: readonly number[];
}

export interface PowerConeReport {
  readonly section: 'VAR' | 'CON';
  /** The number of its first variable or row. */
  readonly start: number;
  readonly block: PowerBlock;
  readonly game: Game;
  readonly tower: Tower;
  readonly solution?: ConeSolution;
  /** The i of each xᵢ that the constraints hold at zero. The cone was then solved as x ≥ 0, z = 0, without its tower. */
  readonly heldAtZero?: readonly number[];
  /**
   * Present with an optimum, and null if we could not tell. Unless it is true, s and t are the duals of x ≥ 0 and
   * z = 0, and the first unit of an xᵢ that is held at zero can be worth more than any price.
   */
  readonly dualExists?: boolean | null;
  /** For `inspect`. Present with `solution`, unless `heldAtZero` is. */
  readonly point?: TowerPoint;
  /** For `inspect`: one for each line of the log. */
  readonly iterates: readonly TowerPoint[];
}

/** The same problem on Clarabel's own three-dimensional power cones. */
export interface DirectCheck extends Answer {
  /** In the order of the report's cones. Empty unless a point was found. */
  readonly cones: readonly ConeSolution[];
  /** The largest difference between the two sets of duals, relative to the largest dual, in balanced units. */
  readonly difference?: number;
  /** `not-unique`: both duals are valid, yet they differ. `undecided`: one of the solves fell short. */
  readonly verdict: 'agree' | 'not-unique' | 'disagree' | 'undecided';
  readonly milliseconds: number;
}

export interface Report extends Answer {
  /** A power cone without z is only x ≥ 0, has no tower, and is not listed. */
  readonly cones: readonly PowerConeReport[];
  /** Where a cone lacks a dual: the rows that hold its entries at zero. Their duals are no prices. */
  readonly holdingRows?: readonly number[];
  /** In the lowered problem. */
  readonly secondOrderCones: number;
  /** Empty for Clarabel. */
  readonly log: readonly LogLine[];
  /** How often a solver was run, retries and certificates included. */
  readonly runs: number;
  /** Three parts that add up to the whole, the direct check aside. */
  readonly milliseconds: { readonly towers: number; readonly solver: number; readonly ours: number };
  readonly direct?: DirectCheck;
}
