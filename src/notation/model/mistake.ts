import { InputError } from '../../cone/input-error.ts';
import { NotationError } from '../expression/syntax.ts';

/** A piece of a model's text, and where it begins: on which line, from 1, and at which character, from 0. */
export interface Piece {
  readonly text: string;
  readonly line: number;
  readonly from: number;
}

/** A mistake in a model, between two characters of its text. */
export class ModelError extends InputError {
  readonly line: number;
  readonly from: number;
  readonly to: number;

  constructor({ text, line, from }: Piece, cause: string) {
    super(`Line ${line}: ${cause}`);
    this.line = line;
    this.from = from;
    this.to = from + text.length;
  }
}

/** \n, \r\n, or a lone \r. */
export const LINE_BREAK = /\r*\n|\r/g;

/** A part of a piece, without the spaces around it. */
export function partOf({ text, line, from }: Piece, start: number, end = text.length): Piece {
  const kept = text.slice(start, end).trimStart();
  const skipped = text.slice(0, end - kept.length);
  return {
    text: kept.trimEnd(),
    line: line + (skipped.match(LINE_BREAK)?.length ?? 0),
    from: from + skipped.length,
  };
}

/** Runs something that reads `piece` alone, and gives its mistakes their place in the whole model. */
export function within<T>(piece: Piece, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof InputError) || error instanceof ModelError) throw error;
    const fault = error instanceof NotationError ? partOf(piece, error.span.from, error.span.to) : piece;
    throw new ModelError(fault, error.message);
  }
}
