// Sets a line of maths in Computer Modern. Nothing is measured in a browser, so the page and the exports agree.
import { runsIn, type Run } from '../tower/maths-text.ts';
import { FIRST_WIDE_CHARACTER } from './shapes.ts';

/** A letter by itself, a name of several letters, and all else. */
export type Face = 'letter' | 'word' | 'upright';

export interface Piece {
  readonly text: string;
  readonly face: Face;
  readonly size: number;
  /** From the start of the line. */
  readonly x: number;
  readonly width: number;
  /** Below the baseline. */
  readonly drop: number;
}

/** No subscript or exponent on a line of 18 or more is smaller, so that it can be read from the back of a room. */
const LEAST_SIZE = 14;

export const scriptSize = (size: number): number =>
  Math.max(Math.round(0.7 * size), Math.min(LEAST_SIZE, 0.8 * size));

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
/** In hundredths of an em. */
// prettier-ignore
const LETTER_WIDTHS = {
  letter: [
    53, 43, 43, 52, 47, 55, 48, 58, 34, 41, 52, 30, 88, 60, 48, 50, 45, 45, 47, 36, 57, 48, 72, 57, 49, 47,
    75, 76, 76, 83, 76, 75, 79, 88, 50, 63, 89, 68, 105, 88, 76, 75, 79, 76, 65, 70, 77, 77, 105, 85, 76, 72,
  ],
  word: [
    51, 46, 46, 51, 46, 31, 46, 51, 31, 31, 46, 26, 82, 56, 51, 51, 46, 42, 41, 33, 54, 46, 66, 46, 49, 41,
    74, 70, 72, 76, 68, 65, 77, 74, 39, 53, 77, 63, 90, 74, 77, 68, 77, 73, 56, 72, 74, 74, 100, 74, 74, 61,
  ],
};
const SIGN_WIDTHS: readonly (readonly [string, number])[] = [
  ['0123456789/‖_', 50],
  [' ', 25],
  [",.·:;'[]|", 28],
  ['()', 39],
  ['…⋯', 117],
];
const OTHER_WIDTHS = { letter: 64, word: 64, upright: 78 };
/** The digits of TeX's scripts are a little wider for their size. */
const SCRIPT_SLACK = 1.06;
const DROPS = { below: 0.22, above: -0.4 };

function widthOf(text: string, face: Face, size: number): number {
  let hundredths = 0;
  for (const character of text) {
    const known =
      face === 'upright'
        ? SIGN_WIDTHS.find(([signs]) => signs.includes(character))?.[1]
        : LETTER_WIDTHS[face][LETTERS.indexOf(character)];
    hundredths += known ?? (character >= FIRST_WIDE_CHARACTER ? 100 : OTHER_WIDTHS[face]);
  }
  return (hundredths * size) / 100;
}

function faceOf({ kind, text }: Run): Face {
  if (kind !== 'letters') return 'upright';
  return text.length > 1 ? 'word' : 'letter';
}

interface SetLine {
  readonly pieces: readonly Piece[];
  readonly width: number;
}

/** "x₁²" is an x, and then a 1 and a 2 that start at the same place. */
function typesetAfresh(text: string, size: number): SetLine {
  const pieces: Piece[] = [];
  let end = 0;
  let before: Run | undefined;
  for (const run of runsIn(text)) {
    const face = faceOf(run);
    const x = run.kind === 'above' && before?.kind === 'below' ? pieces.at(-1)!.x : end;
    if (run.kind === 'below' || run.kind === 'above') {
      const width = widthOf(run.text, face, scriptSize(size)) * SCRIPT_SLACK;
      pieces.push({ text: run.text, face, size: scriptSize(size), x, width, drop: DROPS[run.kind] * size });
    } else pieces.push({ text: run.text, face, size, x, width: widthOf(run.text, face, size), drop: 0 });
    end = Math.max(end, x + pieces.at(-1)!.width);
    before = run;
  }
  return { pieces, width: end };
}

/** Each move lays out the same few hundred labels again. */
const setLines = new Map<string, SetLine>();
const MOST_KEPT = 10_000;

export function typesetLine(text: string, size: number): SetLine {
  const key = `${size} ${text}`;
  if (setLines.size > MOST_KEPT) setLines.clear();
  if (!setLines.has(key)) setLines.set(key, typesetAfresh(text, size));
  return setLines.get(key)!;
}

export const mathsWidth = (text: string, size: number): number => Math.ceil(typesetLine(text, size).width);
