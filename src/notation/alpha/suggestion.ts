import Fraction from 'fraction.js';
import { errorBetween, type Rung } from '../../cone/approximation/rungs.ts';
import { orRefusal, InputError } from '../../cone/input-error.ts';
import { sum, type Weights } from '../../cone/weights.ts';
import { simpleFractionNear } from '../expression/literal.ts';
import { exactWeights } from '../expression/proportion.ts';
import { combine, ONE, valueText, type Value } from '../expression/value.ts';
import { numberText } from '../terms/affine.ts';
import type { Entry } from './entries.ts';

/** Simpler fractions that the typed decimals may have been rounded from. */
export interface Suggestion extends Rung {
  /** What to type instead: 1/3, 2/3. */
  readonly text: string;
}

/** Just under 1, so that 0.666 may be 2/3 cut short, but 0.51 is not taken for 1/2. */
const REACH = new Fraction(99, 100);

function unrounded(value: Value): Value {
  const { number, lastDigit } = value;
  if (!lastDigit || lastDigit.gt(0.01)) return value;
  return { number: simpleFractionNear(number, lastDigit.mul(REACH), 2n) ?? number, kind: 'exact' };
}

export function suggestionFor(values: readonly Value[], alpha: Weights): Suggestion | undefined {
  if (values.some(({ kind }) => kind === 'irrational' || kind === 'float')) return undefined;
  const simpler = values.map(unrounded);
  const cheaper = orRefusal(() => exactWeights(simpler));
  if (!cheaper || cheaper instanceof InputError || 4n * sum(cheaper) > sum(alpha)) return undefined;
  return { text: simpler.map(valueText).join(', '), alpha: cheaper, error: errorBetween(cheaper, alpha) };
}

/** "0.75, 0.25" for a lone 0.75, since other programs take the cone of (a, 1 − a) by its a. */
export function complementFor({ typed, value }: Entry): string | undefined {
  if (value.number.gte(1)) return undefined;
  if (value.kind === 'irrational' || value.kind === 'float') return `${typed}, 1 - (${typed})`;
  const parts = [value, combine(ONE, 'sub', value)];
  return parts.map(typed.includes('/') ? valueText : numberText).join(', ');
}
