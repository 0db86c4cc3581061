// Cones that people ask for in words: "power 2.5", "3-norm", "geomean 20".
import { grouped } from '../../cone/counted.ts';
import { orRefusal, InputError } from '../../cone/input-error.ts';
import { MAX_ENTRIES } from '../../cone/limits.ts';
import { entriesFor } from '../alpha/entries.ts';
import { entryValue } from '../alpha/entry.ts';
import { combine, isNegative, isZero, negated, ONE, valueText, type Value } from '../expression/value.ts';
import { ON_A_NORM, type WrittenCone } from './cone.ts';

const MAX_LENGTH = 200;

const DEFAULT_NAMES = { bound: 't', vector: 'x' };

function byExponent(p: Value, meanings: Record<'convex' | 'concave' | 'negative', string>): WrittenCone {
  const cone = (weights: Value[], meaning: string) => ({
    entries: entriesFor(weights),
    notes: [`${meaning}. Here p = ${valueText(p)}.`],
  });
  if (isZero(p)) throw new InputError('With p = 0 there is no cone. Give another exponent, such as 2.5.');
  if (p.number.gte(1)) return { ...cone([combine(p, 'sub', ONE), ONE], meanings.convex), form: ON_A_NORM };
  if (isNegative(p)) return cone([ONE, negated(p)], meanings.negative);
  return cone([p, combine(ONE, 'sub', p)], meanings.concave);
}

const powerCone = (p: Value): WrittenCone =>
  byExponent(p, {
    convex: 's ≥ |x|ᵖ is (1, s, x) ∈ P(p − 1, 1)',
    concave: 'For x ≥ 0, s ≤ xᵖ is (x, 1, s) ∈ P(p, 1 − p)',
    negative: 'For x > 0, s ≥ xᵖ is (s, x, 1) ∈ P(1, −p)',
  });

/** The cone that a p-norm needs for each entry of its vector. */
export function normCone(p: Value, { bound: t, vector: x } = DEFAULT_NAMES, s = 's'): WrittenCone {
  const concave = `For ${x} ≥ 0 this norm is concave, and ${t} ≤ ‖${x}‖ₚ is ${t}`;
  return byExponent(p, {
    convex: `${t} ≥ ‖${x}‖ₚ is ${t} ≥ Σ${s}ⱼ with (${t}, ${s}ⱼ, ${x}ⱼ) ∈ P(p − 1, 1) for each j`,
    concave: `${concave} ≤ Σ${s}ⱼ with (${x}ⱼ, ${t}, ${s}ⱼ) ∈ P(p, 1 − p) for each j`,
    negative: `${concave} ≥ Σ${s}ⱼ with (${s}ⱼ, ${x}ⱼ, ${t}) ∈ P(1, −p) for each j`,
  });
}

export function geometricMean({ number }: Value): WrittenCone {
  if (number.d !== 1n || number.lt(1) || number.gt(MAX_ENTRIES))
    throw new InputError(
      `Give the number of variables, from 1 to ${grouped(MAX_ENTRIES)}, as in “geomean 20”.`,
    );
  return {
    entries: entriesFor(new Array<Value>(Number(number.n)).fill(ONE)),
    notes: ['The geometric mean is the cone with equal weights.'],
  };
}

interface Phrase {
  /** Its group is the number. */
  readonly pattern: RegExp;
  readonly example: string;
  readonly cone: (number: Value) => WrittenCone;
}

const PHRASES: readonly Phrase[] = [
  { pattern: /^pow(?:er)?(?![a-z])(.*)$/i, example: 'power 2.5', cone: powerCone },
  { pattern: /^p ?= ?([\d./]+)$/, example: 'p = 2.5', cone: powerCone },
  { pattern: /^(?:p[- ]?)?norm(?![a-z])(.*)$/i, example: 'norm 2.5', cone: normCone },
  { pattern: /^(?:[lℓ]_?(?![a-z]))?(.+?)[- ]?norm$/i, example: '2.5-norm', cone: normCone },
  { pattern: /^geo(?:metric)?[-_ ]?mean(?: of)?(.*)$/i, example: 'geomean 20', cone: geometricMean },
];

/** The "t >=" of "t >= 3-norm". */
export const BOUND_ABOVE = /^[a-z] ?(?:>=|≥|\\geq?) ?/i;
/** What leads up to the number: the ", p = " of "norm, p = 3". */
const LEAD = /^[ ,:]*(?:[pnk]? ?=)?/i;
/** 2x, -1, .5 or inf: a number with a mistake in it, and not the (x, 3) of norm(x, 3). */
const MEANT_AS_NUMBER = /^(?:[-\d.∞]|inf)[^<>≤≥]*$/i;

/** Undefined for a text that names no cone. It may still use such a word, as in `power >= v^3`. */
export function namedCone(text: string): WrittenCone | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const words = text.replaceAll('$', '').replace(BOUND_ABOVE, '');
  for (const { pattern, example, cone } of PHRASES) {
    const argument = pattern.exec(words)?.[1].replace(LEAD, '').trim();
    if (argument === undefined) continue;
    if (argument === '') throw new InputError(`Give a number too, as in “${example}”.`);
    const number = orRefusal(() => entryValue('The number', argument));
    if (number instanceof InputError && MEANT_AS_NUMBER.test(argument)) throw number;
    if (number instanceof InputError) return undefined;
    if (BOUND_ABOVE.test(text) && number.number.lt(1))
      throw new InputError('A bound from above is convex only for p ≥ 1. Turn the sign round.');
    return cone(number);
  }
  return undefined;
}
