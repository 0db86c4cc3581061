// A term is c·∏ aᵢ^pᵢ, where each aᵢ is affine, or the norm of a list of affine expressions.
import { InputError } from '../../cone/input-error.ts';
import type { Span } from '../expression/syntax.ts';
import {
  combine,
  isNegative,
  isOne,
  isZero,
  negated,
  ONE,
  power,
  times,
  ZERO,
  type Value,
} from '../expression/value.ts';
import { isConstant, keyOf, variable, type Affine } from './affine.ts';

export interface Factor {
  /** One expression, or the entries of a norm. */
  readonly entries: readonly Affine[];
  /** It is 0 only in a factor that cancelled, but must still be ≥ 0, as in √x/√x. */
  readonly exponent: Value;
  /** What it stands in, if anything. `pos` is max(x, 0). */
  readonly bars?: 'abs' | 'norm' | 'pos';
  /** The p of a norm, unless that is 2. */
  readonly order?: Value;
  /** It changes sign with its expression, as x and x³ do, and x² and |x|³ do not. */
  readonly odd: boolean;
  /** A root was taken of it, so that it has no value below 0. */
  readonly rooted: boolean;
}

export interface Term {
  readonly coefficient: Value;
  /** In the order typed, with like factors gathered. */
  readonly factors: readonly Factor[];
  readonly span: Span;
}

export type Curvature = 'affine' | 'convex' | 'concave' | 'neither';

/** Whether the factor has a value ≥ 0 for either sign of its expression, as x² and |x| have. */
export const isEven = ({ odd, rooted }: Factor): boolean => !odd && !rooted;

export const factorKey = ({ entries, order, bars }: Factor): string =>
  [...entries.map(keyOf), order?.number.toFraction(), bars === 'pos'].join(';');

/** An affine expression as a term. 2x is 2·x, so that it gathers with other powers of x. */
export function termOf(affine: Affine, span: Span): Term {
  if (isConstant(affine)) return { coefficient: affine.constant, factors: [], span };
  const [[name, multiple]] = affine.coefficients;
  const isMultiple = affine.coefficients.size === 1 && isZero(affine.constant) && !isNegative(multiple);
  const factor = { entries: [isMultiple ? variable(name) : affine], exponent: ONE, odd: true, rooted: false };
  return { coefficient: isMultiple ? multiple : ONE, factors: [factor], span };
}

const gathered = (a: Factor, b: Factor): Factor => ({
  ...a,
  exponent: combine(a.exponent, 'add', b.exponent),
  bars: a.bars ?? b.bars,
  odd: a.odd !== b.odd,
  rooted: a.rooted || b.rooted,
});

export function multiplied(terms: readonly Term[], span: Span): Term {
  const byKey = new Map<string, Factor>();
  for (const factor of terms.flatMap((term) => term.factors)) {
    const key = factorKey(factor);
    const like = byKey.get(key);
    byKey.set(key, like ? gathered(like, factor) : factor);
  }
  // What cancels can leave its sign behind, as in x/|x|, or its domain, as in √x/√x.
  const factors = [...byKey.values()].filter((factor) => !isZero(factor.exponent) || !isEven(factor));
  return { coefficient: terms.map((term) => term.coefficient).reduce(times, ONE), factors, span };
}

export function raised({ coefficient, factors }: Term, exponent: Value, span: Span): Term {
  const isWhole = exponent.number.d === 1n;
  if (!isWhole && isNegative(coefficient) && factors.length > 0)
    throw new InputError('takes a root of a negative term, which is neither convex nor concave.');
  const powers = factors.map((factor) => ({
    ...factor,
    exponent: times(factor.exponent, exponent),
    odd: factor.odd && isWhole && exponent.number.n % 2n === 1n,
    rooted: factor.rooted || (factor.odd && !isWhole),
  }));
  const size = isOne(coefficient) ? ONE : power(coefficient, exponent);
  return multiplied([{ coefficient: size, factors: powers, span }], span);
}

export function absolute({ coefficient, factors }: Term, bars: 'abs' | 'norm', span: Span): Term {
  return {
    coefficient: isNegative(coefficient) ? negated(coefficient) : coefficient,
    factors: factors.map((factor) => ({ ...factor, bars: factor.bars ?? bars, odd: false })),
    span,
  };
}

/** Printed floats that should add up to a whole number miss it by less than this. */
const FLOAT_DUST = 1e-14;

/** The sum of some exponents. */
export function totalOf(exponents: readonly Value[]): Value {
  const total = exponents.reduce((sum, exponent) => combine(sum, 'add', exponent), ZERO);
  const whole = total.number.round();
  const isDust = total.kind === 'float' && Math.abs(total.number.sub(whole).valueOf()) < FLOAT_DUST;
  return isDust ? { number: whole, kind: 'recognised' } : total;
}

/** Bars bend upwards at 0, so they belong only on the base of a convex term. Around √x they do nothing. */
export const hasBars = (factor: Factor): boolean => factor.bars !== undefined && isEven(factor);

function curvatureOfProduct(factors: readonly Factor[]): Curvature {
  const positive = factors.filter(({ exponent }) => exponent.number.gt(0));
  const negative = factors.filter(({ exponent }) => isNegative(exponent));
  const total = totalOf(factors.map(({ exponent }) => exponent)).number;
  // For p < 1, ‖x‖ₚ is no norm, and no single cone.
  if (negative.some(hasBars) || factors.some(({ order }) => order?.number.lt(1))) return 'neither';
  const isConvex = positive.length === 0 || (positive.length === 1 && total.gte(1));
  const isConcave = negative.length === 0 && total.lte(1) && !positive.some(hasBars);
  if (isConvex) return isConcave && !positive.some(isEven) ? 'affine' : 'convex';
  return isConcave ? 'concave' : 'neither';
}

/** With the sign of the coefficient taken into account. `affine` is for the likes of (√x)², which needs x ≥ 0. */
export function curvatureOf({ coefficient, factors }: Term): Curvature {
  const curvature = curvatureOfProduct(factors);
  if (!isNegative(coefficient) || curvature === 'affine' || curvature === 'neither') return curvature;
  return curvature === 'convex' ? 'concave' : 'convex';
}
