// The public interface. All that goes in and comes out is plain data. docs/library.md is its manual.
export { InputError } from '../cone/input-error.ts';
export { readAlpha, type Reading } from '../notation/read-alpha.ts';
export type { Base } from '../cone/weights.ts';
export { lower, solve, type Solution, type SolveOptions } from './problems.ts';
export { decompose, recover, verify } from './towers.ts';
export type {
  Alpha,
  ConeList,
  DecomposeOptions,
  Decomposition,
  Dual,
  SearchOptions,
  Verdict,
} from './towers.ts';
