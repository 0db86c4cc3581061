import type { SolverName } from '../../solve/solvers/solver.ts';
import { keyOf, type WireGame } from './wire.ts';

export interface SolveRequest {
  /** A model's text, or a file. */
  readonly content: string | Uint8Array;
  /** Of a file, which is too large to be its own key. */
  readonly id?: string;
  /** The tower on the screen, if it is to be used. Every cone of its α goes through it. */
  readonly game?: WireGame;
  /** A known way to finish that tower. */
  readonly known: readonly string[];
  readonly solver: SolverName;
}

export const keyFor = ({ content, id, game, solver }: SolveRequest): string =>
  `${solver} ${game && keyOf(game)} ${id === undefined ? `model ${content}` : `file ${id}`}`;

/** In a model, between two characters of its text. */
export interface Mistake {
  readonly message: string;
  readonly from: number;
  readonly to: number;
}

/** Of the optimum since an earlier request: as the duals then predicted it, and as the new solve has it. */
export interface Change {
  readonly predicted: number;
  readonly actual: number;
}
