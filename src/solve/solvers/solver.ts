import type { Affine } from '../affine.ts';

export const SOLVER_NAMES = ['clarabel', 'traced'] as const;

export type SolverName = (typeof SOLVER_NAMES)[number];

/** The cones of a standard form, in the order of its rows. */
export interface ConeLayout {
  readonly zero: number;
  readonly nonnegative: number;
  /** The size of each. */
  readonly secondOrder: readonly number[];
  /** The first exponent of each three-dimensional power cone. */
  readonly power: readonly number[];
}

/** Minimise cᵀx with Gx + h ∈ K. The dual maximises −hᵀy with Gᵀy = c and y ∈ K*. */
export interface StandardForm {
  readonly cost: readonly number[];
  readonly rows: readonly Affine[];
  readonly cones: ConeLayout;
}

export interface PrimalDual {
  readonly x: readonly number[];
  readonly y: readonly number[];
}

/** The columns of MOSEK's log, as on the slides. */
export interface LogLine {
  readonly ite: number;
  readonly pfeas: number;
  readonly dfeas: number;
  readonly gfeas: number;
  /** Tends to 1 if there is an optimum, and to −1 if there is none. */
  readonly prstatus: number;
  readonly pobj: number;
  readonly dobj: number;
  readonly mu: number;
  /** In seconds. */
  readonly time: number;
}

export interface Outcome {
  /** Only the solver's word: nothing is reported before it has been checked. */
  readonly claim: 'optimal' | 'infeasible' | 'unbounded' | 'stalled' | 'aborted';
  /** The last iterate, if the solver gives it. For `infeasible` its y is a ray, and for `unbounded` its x. */
  readonly point?: PrimalDual;
  readonly iterations: number;
  readonly trace: readonly { readonly line: LogLine; readonly point: PrimalDual }[];
}

export interface Solver {
  readonly name: SolverName;
  /** Why it cannot take this problem, if it cannot. */
  refusal?(form: StandardForm): string | undefined;
  /** `gap` is the relative gap to aim for. */
  solve(form: StandardForm, gap: number): Outcome;
}
