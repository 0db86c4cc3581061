// Tells a list of weights from a cone in words and from an inequality, and hands each to its reader.
import { grouped } from '../cone/counted.ts';
import { orRefusal, InputError } from '../cone/input-error.ts';
import { MAX_DIGITS, MAX_ENTRIES } from '../cone/limits.ts';
import { checkCost, entriesOf } from './alpha/entries.ts';
import { plainText } from './alpha/unwrap.ts';
import { tokensOf } from './expression/tokens.ts';
import type { WrittenCone } from './written/cone.ts';
import { namedCone } from './written/named-cones.ts';
import { readInequality } from './written/read-inequality.ts';
import { shortForm } from './written/short-forms.ts';
import { unwrapped } from './written/statement.ts';

/** Room for the longest list within the limits, in the longest notation. */
const MAX_LENGTH = 3 * MAX_ENTRIES * MAX_DIGITS;

/** pi, sqrt, log10, array: words that a list of numbers can hold. */
const OF_NUMBERS =
  /^(?:pi|[πeℯ]|nan?|inf|sqrt|cbrt|exp|ln|log\d*|(?:float|int)\d*|decimal|fraction|rational|list|(?:as)?array|tensor|ones|full|fill|rep(?:eat|mat)?)$/i;
const OPERATORS = ['^', '*', '/', '+', '√', '∛', '∜', 'frac', '|', '‖', '(', '{'];

/** Whether a text that is no list was meant as an inequality or a term, and not as a list with a mistake. */
function isMaths(text: string): boolean {
  // R's c(1, 2) and P(1, 2) are lists.
  const tokens = tokensOf(text.replace(/\b[cP](?=\(\d)/, ''));
  const values = tokens.map(({ value }) => value);
  if (['<=', '>=', '≠'].some((sign) => values.includes(sign))) return true;
  // The "alpha =" of "alpha = (1, x)" is a label, and no variable.
  const isLabelled = values.includes('=') && !values.slice(0, values.indexOf('=')).includes('(');
  const body = isLabelled ? tokens.slice(values.indexOf('=') + 1) : tokens;
  const hasVariable = body.some(({ kind, value }) => kind === 'name' && !OF_NUMBERS.test(value));
  const inner = values.slice(1, -1);
  if (hasVariable && ['<', '>', 'in'].some((sign) => inner.includes(sign))) return true;
  // The (1, x) of a list has a comma, and no name before its bracket, as power(x, 2) has.
  const hasCall = body.some(
    ({ kind, value }, i) =>
      kind === 'name' && [...value].length > 1 && body[i + 1]?.value === '(' && !OF_NUMBERS.test(value),
  );
  if (hasCall || (hasVariable && values.includes('^') && body[0].kind !== 'number')) return true;
  if (values.includes(',') || values.includes(';')) return false;
  const hasOperator =
    OPERATORS.some((sign) => values.includes(sign)) || body.some(({ value }) => value === 'sqrt');
  // x^2 y^3 = 1 has its variables before the sign.
  const isEquation =
    values.includes('=') &&
    values.slice(0, values.indexOf('=')).some((value) => ['^', '*', '/'].includes(value));
  return isEquation || (hasVariable && hasOperator);
}

export function meaningOf(typed: string): WrittenCone {
  if (typed.length > MAX_LENGTH)
    throw new InputError(
      `α is too long. The limits are ${grouped(MAX_ENTRIES)} entries, and ${MAX_DIGITS} digits an entry.`,
    );
  const plain = plainText(typed);
  const { text, notes, keepsNorm } = shortForm(plain.replaceAll('$', '').trim());
  const named = namedCone(text);
  if (named) return named;
  const list = orRefusal(() => entriesOf(typed));
  if (!(list instanceof InputError)) return list;
  const maths = unwrapped(text);
  if (!isMaths(maths)) throw list;
  checkCost(maths);
  const cone = readInequality(maths, keepsNorm);
  return { ...cone, notes: [...notes, ...cone.notes] };
}
