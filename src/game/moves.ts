// Moves as text that needs no escaping in a link. They are joined by "~", and each starts with a letter
// and the id of its cone:
//   s0_0x1.1x2_2x1/2.3x1   split; each part after a "_" lists entry "x" amount
//   e3_54                  expand by 54
//   t2   t2_1x1.0x1.0x1    tidy, in the standard way or into these entries
//   h5_7                   share with variable 7
import Fraction from 'fraction.js';
import { InputError } from '../cone/input-error.ts';
import type { Move, Portion } from '../tower/tower.ts';

const MAX_MOVE_DIGITS = 400;
const AMOUNT = new RegExp(`^(\\d{1,${MAX_MOVE_DIGITS}})(?:/(0*[1-9]\\d{0,${MAX_MOVE_DIGITS}}))?$`);

const writePortions = (portions: readonly Portion[]): string =>
  portions.map(({ entry, weight }) => `${entry}x${weight.toFraction()}`).join('.');

function fieldsOf(move: Move): string[] {
  switch (move.rule) {
    case 'split':
      return [`s${move.cone}`, ...move.parts.map(writePortions)];
    case 'expand':
      return [`e${move.cone}`, move.by.toFraction()];
    case 'tidy':
      return [`t${move.cone}`, ...(move.entries ? [writePortions(move.entries)] : [])];
    case 'share':
      return [`h${move.cone}`, String(move.twin)];
  }
}

export const writeMoves = (moves: readonly Move[]): string =>
  moves.map((move) => fieldsOf(move).join('_')).join('~');

function readMove(text: string, position: number): Move {
  const damaged = (): never => {
    const shown = text.length > 30 ? `${text.slice(0, 30)}…` : text;
    throw new InputError(`Move ${position + 1}, “${shown}”, cannot be read.`);
  };
  const index = (digits = '') => (/^\d{1,9}$/.test(digits) ? Number(digits) : damaged());
  const amount = (digits = '') => {
    const [, numerator, denominator = '1'] = AMOUNT.exec(digits) ?? damaged();
    return new Fraction(BigInt(numerator), BigInt(denominator));
  };
  const portions = (list: string) =>
    list.split('.').map((portion) => {
      const [entry, weight, extra] = portion.split('x');
      return extra === undefined ? { entry: index(entry), weight: amount(weight) } : damaged();
    });

  const [head, ...fields] = text.split('_');
  const letter = head[0];
  const cone = index(head.slice(1));
  if (letter === 's') return { rule: 'split', cone, parts: fields.map(portions) };
  if (letter === 't' && fields.length === 0) return { rule: 'tidy', cone };
  if (fields.length !== 1) return damaged();
  if (letter === 't') return { rule: 'tidy', cone, entries: portions(fields[0]) };
  if (letter === 'e') return { rule: 'expand', cone, by: amount(fields[0]) };
  return letter === 'h' ? { rule: 'share', cone, twin: index(fields[0]) } : damaged();
}

export const readMoves = (text: string): Move[] => (text === '' ? [] : text.split('~').map(readMove));
