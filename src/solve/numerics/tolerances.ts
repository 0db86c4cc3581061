// Every tolerance of solving. Each is a share of some size in the problem or its solution, so that none depends
// on the units that a problem is written in. docs/solving.md says where in the method each one acts.

/** These decide what is reported as true. */
export const TOLERANCES = {
  /** The largest residual of an optimum. */
  optimal: 1e-6,
  /** The largest error of a ray. */
  ray: 1e-9,
  /** The gain along a ray is at least this many times what its error could account for. */
  rayMargin: 1e3,
  /** The largest error of an answer that says that something is exactly zero. */
  exact: 1e-14,
  /** A sum that is this share of its terms is zero: 0.3 − 0.1 − 0.2 is meant to be. */
  rounding: 4 * Number.EPSILON,
  /** An optimum is zero if it is within its own error, and that is at most this share of the terms that cancel. */
  cancelled: 1e-11,
  /** An xᵢ of a cone that is at most this share of its scale is checked for being held at zero. */
  small: 1e-4,
  /** Two optima are the same, in the direct check and in asking whether a dual exists. */
  sameOptimum: 1e-5,
  /** Two duals are the same. On a curved cone, a gap of ε fixes the dual only to about √ε. */
  sameDual: 1e-3,
} as const;

/** These decide only how hard we try. What comes of them is judged like anything else. */
export const EFFORT = {
  /** An answer this good is not worth polishing, and one that is fair is not worth another run. */
  good: 3e-8,
  fair: 2e-7,
  /** A number that is at most such a share of its unit is tried as zero. */
  dust: [1e-6, 1e-10],
  /** The gap that a solver is asked for, and what it is asked for once new units no longer help. */
  gap: 1e-10,
  finestGap: 1e-13,
  /** Runs from one first guess at the units, and how many of them in a row may fail to get anywhere. */
  runs: 40,
  idleRuns: 4,
  /** The most that a unit is moved where a run says only that it is far too large or small. */
  leap: 1e8,
  /** How far the unit of the objective is moved after a run that gave nothing. */
  nudge: 30,
  /** Units that move by less than this factor have settled. */
  settled: 100,
  /** Newton steps of one polishing. */
  polishingSteps: 8,
  /** Passes over the rows that hand bounds, or scales, from one variable to the next. */
  boundPasses: 30,
  scalePasses: 3,
} as const;
