// A fraction loses its methods on the way to a worker, so moves travel as text.
import { readMoves, writeMoves } from '../../game/moves.ts';
import type { Game } from '../../tower/tower.ts';

export interface WireGame extends Omit<Game, 'moves'> {
  readonly moves: string;
}

export function toWire({ alpha, base, names, inequality, moves }: Game): WireGame {
  return {
    alpha,
    base,
    ...(names && { names }),
    ...(inequality && { inequality }),
    moves: writeMoves(moves),
  };
}

export const fromWire = (game: WireGame): Game => ({ ...game, moves: readMoves(game.moves) });

export const keyOf = ({ alpha, base, inequality, moves }: WireGame): string =>
  `${alpha} ${base} ${moves} ${inequality?.text ?? ''}`;

/** The rest of a line of play that begins with `played`. */
export function restOf(line: string, played: string): string | undefined {
  if (played === '') return line;
  return `${line}~`.startsWith(`${played}~`) ? line.slice(played.length + 1) : undefined;
}

export const joined = (played: string, rest: string): string => [played, rest].filter(Boolean).join('~');
