// The public interface. All that goes in and comes out is plain data. docs/library.md is its manual.
export { InputError } from '../cone/input-error.ts';
export type { Reading } from '../notation/read-alpha.ts';
export type { Base } from '../cone/weights.ts';
export { readAlpha, type Alpha } from './alpha.ts';
export { recover, type ConeList, type Dual, type Verdict } from './cone-list.ts';
export { lower, solve, type Solution, type SolveOptions } from './problems.ts';
export { prove, type ProveOptions, type Proved, type ProofProgress } from './proofs.ts';
export { decompose, type DecomposeOptions, type Decomposition, type SearchOptions } from './towers.ts';
export { verify, type TextVerdict, type VerifyOptions } from './verify.ts';
