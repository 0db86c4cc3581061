import type { Setting } from '../../solve/gallery/example.ts';
import type { SolverName } from '../../solve/solvers/solver.ts';
import { keyOf, type WireGame } from './wire.ts';

export type Source =
  | { readonly example: string; readonly setting: Setting }
  | { readonly id: number; readonly content: string | Uint8Array };

export interface SolveRequest {
  readonly source: Source;
  /** The tower on the screen. Every cone of its α goes through it. */
  readonly game: WireGame;
  /** A known way to finish that tower. */
  readonly known: readonly string[];
  readonly solver: SolverName;
}

/** Equal for requests that differ at most in the problem's numbers. */
export const shapeOf = ({ source, game, solver }: SolveRequest): string =>
  `${'id' in source ? source.id : source.example} ${solver} ${keyOf(game)}`;

export const keyFor = (request: SolveRequest): string =>
  `${shapeOf(request)} ${'id' in request.source ? '' : JSON.stringify(request.source.setting.numbers)}`;
