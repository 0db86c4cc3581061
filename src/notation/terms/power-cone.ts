// An inequality between two terms, as a power cone. In t ≥ x³/y², moving everything to the larger side gives
// t·y²·x⁻³ ≥ 1. The one negative exponent marks the base, so this is t·y² ≥ x³, and α = (1, 2).
import { grouped } from '../../cone/counted.ts';
import { orRefusal, InputError } from '../../cone/input-error.ts';
import { MAX_ENTRIES } from '../../cone/limits.ts';
import { quoted } from '../../cone/quoted.ts';
import { proportionOf, type Proportion } from '../expression/proportion.ts';
import { at, NotationError, type Span } from '../expression/syntax.ts';
import {
  combine,
  isNegative,
  isOne,
  isZero,
  negated,
  ONE,
  power,
  quotient,
  type Value,
} from '../expression/value.ts';
import type { Inequality } from '../inequality.ts';
import {
  affineText,
  constantAffine,
  isConstant,
  linearOf,
  numberText,
  scaled,
  type Affine,
} from './affine.ts';
import { addedSums, loneTerm, scaledSum, type Sum } from './sum.ts';
import { curvatureOf, factorKey, hasBars, isEven, termOf, totalOf, type Factor, type Term } from './term.ts';

/** ∏ factors ≥ coefficient·base, with every exponent positive, and those on the left adding up to the base's. */
export interface Balance {
  /** The constant 1 is among them, if it was needed. */
  readonly factors: readonly Factor[];
  readonly base: Factor;
  readonly coefficient: Value;
  readonly bound: Inequality['bound'];
  /** Factors that cancelled, and whose sign matters all the same. */
  readonly cancelled: readonly Factor[];
  readonly span: Span;
}

export const unit = (exponent: Value): Factor => ({
  entries: [constantAffine(ONE)],
  exponent,
  odd: false,
  rooted: true,
});

export const isUnit = (factor: Factor): boolean => factor.entries.every(isConstant);

const factorText = ({ entries }: Factor): string => entries.map(affineText).join(', ');

/** A factor that stands on both sides. Dividing by it needs its sign, unless it is even on both. */
const divided = (larger: Factor, smaller: Factor): Factor => ({
  ...larger,
  exponent: combine(larger.exponent, 'sub', smaller.exponent),
  bars: larger.bars ?? smaller.bars,
  odd: false,
  rooted: !isEven(larger) || !isEven(smaller),
});

/** The factors of larger/smaller. */
function moved(larger: Term, smaller: Term): Factor[] {
  const factors = new Map(larger.factors.map((factor) => [factorKey(factor), factor]));
  for (const factor of smaller.factors) {
    const like = factors.get(factorKey(factor));
    factors.set(
      factorKey(factor),
      like ? divided(like, factor) : { ...factor, exponent: negated(factor.exponent) },
    );
  }
  return [...factors.values()];
}

function boundOf(base: Factor, smaller: Term): Inequality['bound'] {
  if (isEven(base)) return base.bars === 'pos' ? 'hypograph' : 'norm';
  const typed = smaller.factors.find((factor) => factorKey(factor) === factorKey(base));
  return typed && isOne(typed.exponent) && !base.rooted ? 'hypograph' : 'nonnegative';
}

const BARS = { abs: 'absolute value', norm: 'norm', pos: 'positive part' };

/** larger ≥ smaller as a power cone. What is not one throws a NotationError at `span`, which says why. */
export function balanceOf(larger: Term, smaller: Term, span: Span): Balance {
  const fail = (predicate: string) => new NotationError(span, predicate);
  if (larger.coefficient.number.lte(0) || smaller.coefficient.number.lte(0))
    throw fail(
      'compares a term with 0 or a negative, so that only signs matter. That is no convex power cone.',
    );
  const all = at(span, () => moved(larger, smaller));
  const above = all.filter(({ exponent }) => exponent.number.gt(0));
  const below = all.filter(({ exponent }) => isNegative(exponent));
  if (above.length + below.length === 0) throw fail('has no variable left, once like factors cancel.');
  if (above.length >= MAX_ENTRIES)
    throw fail(`has too many factors: the limit is ${grouped(MAX_ENTRIES - 1)}.`);
  if (below.length > 1)
    throw fail(
      `is not convex: with fractions cleared, both ${factorText(below[0])} and ${factorText(below[1])} stand on the smaller side, where a power cone has one factor.`,
    );
  const barred = above.find(hasBars) ?? below.find(({ order }) => order?.number.lt(1));
  if (barred)
    throw fail(`is not convex: the ${BARS[barred.bars!]} of ${factorText(barred)} is on the wrong side.`);

  const total = at(span, () => totalOf(above.map(({ exponent }) => exponent)));
  const base = below.length === 1 ? { ...below[0], exponent: negated(below[0].exponent) } : unit(total);
  const gap = at(span, () => totalOf([base.exponent, negated(total)]));
  if (isNegative(gap))
    throw fail(
      `is not convex: with fractions cleared, the exponents on the larger side come to ${numberText(total)}, which is more than the ${numberText(base.exponent)} of ${factorText(base)}.`,
    );
  return {
    factors: isZero(gap) ? above : [...above, unit(gap)],
    base,
    coefficient: at(span, () => quotient(smaller.coefficient, larger.coefficient)),
    bound: boundOf(base, smaller),
    cancelled: all.filter((factor) => isZero(factor.exponent) && !isEven(factor)),
    span,
  };
}

/** larger ≥ smaller between two terms, after moving what is added: t ≥ x² + 1 is t − 1 ≥ x². */
export function twoTerms(larger: Sum, smaller: Sum, span: Span): [Term, Term] {
  const sides = [loneTerm(larger), loneTerm(smaller)];
  if (sides.every((side) => side?.coefficient.number.gt(0))) return sides as [Term, Term];
  const { affine, terms } = at(span, () => addedSums([larger, scaledSum(smaller, negated(ONE))], span));
  const opposite = (term: Term): Term => ({ ...term, coefficient: negated(term.coefficient) });
  const positive = terms.filter((term) => !isNegative(term.coefficient));
  const negative = terms.filter((term) => isNegative(term.coefficient)).map(opposite);
  if (terms.length === 0) throw new NotationError(span, 'is linear, and needs no cone.');
  if (terms.length === 1 && positive.length === 1)
    return [positive[0], termOf(scaled(affine, negated(ONE)), span)];
  if (terms.length === 1) return [termOf(affine, span), negative[0]];
  if (terms.length === 2 && positive.length === 1 && isConstant(affine) && isZero(affine.constant))
    return [positive[0], negative[0]];
  const misplaced = terms.find((term) => !['concave', 'affine'].includes(curvatureOf(term)));
  const advice = misplaced
    ? `In a sum, ${quoted(misplaced.span.text)} curves the wrong way for its side.`
    : 'Each needs a cone of its own, as in a model.';
  throw new NotationError(span, `is not one convex power cone: it adds up curved terms. ${advice}`);
}

/** A factor with the coefficient taken into it. */
interface Absorbed {
  /** Its place among the factors. The base comes after the last. */
  readonly index: number;
  readonly multiple: Value;
}

/** A long product is not searched to its end, since each root takes time. */
const MAX_TRIED = 8;

/** The coefficient goes where it needs no irrational root, if it can: 2xy ≥ z² is (2x)·y ≥ z². */
function absorbed({ factors, base, coefficient, span }: Balance): Absorbed | undefined {
  if (isOne(coefficient)) return undefined;
  const rootOf = (factor: Factor) =>
    power(coefficient, quotient(factor === base ? ONE : negated(ONE), factor.exponent));
  const length = ({ multiple }: Absorbed) => numberText(multiple).length;
  const tried = [...factors.entries()].slice(0, MAX_TRIED).concat([[factors.length, base]]);
  const choices = tried.flatMap(([index, factor]) => {
    const multiple = orRefusal(() => rootOf(factor));
    return multiple instanceof InputError || multiple.kind !== 'exact' ? [] : [{ index, multiple }];
  });
  const [shortest] = choices.sort((a, b) => length(a) - length(b));
  return shortest ?? { index: factors.length, multiple: at(span, () => rootOf(base)) };
}

/** A name that can take an exponent as it stands: x, 2, (x − 1), (2x). */
export function nameOf(entries: readonly Affine[]): string {
  const text = entries.map(affineText).join(', ');
  const [{ coefficients }] = entries;
  // 4, but not 0.5 or 1/3.
  return entries.length === 1 && (coefficients.has(text) || /^\d+$/.test(text)) ? text : `(${text})`;
}

export interface PowerCone extends Proportion {
  readonly inequality: Inequality;
  /** The p of a base that is a p-norm other than 2. `inequality` is then true of that norm, in place of ‖z‖. */
  readonly order?: Value;
}

export function inequalityOf(balance: Balance): Inequality {
  const { factors, base, bound, cancelled, span } = balance;
  const fold = absorbed(balance);
  const slots = [...factors, base].map(({ entries }, i) =>
    i === fold?.index ? at(span, () => entries.map((entry) => scaled(entry, fold.multiple))) : entries,
  );
  const x = slots.slice(0, -1);
  const z = slots.at(-1)!;
  const entries = [...factors, base, ...cancelled].flatMap((factor) => factor.entries);
  const isLoneVariable = z.length === 1 && z[0].coefficients.size === 1 && isZero(z[0].constant);
  return {
    x: x.map(([entry]) => linearOf(entry)),
    z: z.map(linearOf),
    bound,
    vector: bound === 'norm' && base.bars === 'norm' && isLoneVariable,
    assumed: cancelled.map((factor) => linearOf(factor.entries[0])),
    variables: [...new Set(entries.flatMap((entry) => [...entry.coefficients.keys()]))],
    names: { x: x.map(nameOf), z: nameOf(z) },
  };
}

export function powerConeOf(balance: Balance, tolerance?: number): PowerCone {
  const { factors, base } = balance;
  const inequality = inequalityOf(balance);
  const exponents = factors.map(({ exponent }) => exponent);
  return { ...proportionOf(exponents, tolerance), inequality, ...(base.order && { order: base.order }) };
}
