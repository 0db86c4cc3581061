// The exact amounts that a move takes, as they are typed: 2, 1/2, 0.5 or ½.
import Fraction from 'fraction.js';
import { InputError } from '../cone/input-error.ts';
import { quoted } from '../cone/quoted.ts';

const MAX_LENGTH = 100;

export function readAmount(typed: string): Fraction {
  const text = typed
    .trim()
    // 1½ is "1 1/2".
    .replace(/[¼-¾⅐-⅞]/g, ' $&')
    .normalize('NFKC')
    .replace('⁄', '/')
    .replace('−', '-')
    .trim();
  if (text.length > MAX_LENGTH)
    throw new InputError(`${quoted(typed)} is longer than ${MAX_LENGTH} characters.`);
  // 1/0
  if (/\/0+$/.test(text)) throw new InputError(`${quoted(typed)} divides by zero.`);
  // 2, 0.5, .5, 1/2 or 1 1/2.
  if (!/^-?(?:\d+\.?\d*|\.\d+|(?:\d+ )?\d+\/\d+)$/.test(text))
    throw new InputError(`${quoted(typed)} is not a number such as 2, 1/2 or 0.5.`);
  // 3. is 3.
  return new Fraction(text.replace(/\.$/, ''));
}

export const readAmounts = (text: string): Fraction[] =>
  text
    // "1 / 2" is one amount, and "(1, 2; 3)" is three.
    .replace(/\s*\/\s*/g, '/')
    .split(/[\s,;()[\]]+/)
    .filter(Boolean)
    .map(readAmount);
