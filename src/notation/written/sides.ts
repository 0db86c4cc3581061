// The larger and the smaller side of what was typed. A term alone is given a variable to bound it.
import { orRefusal, InputError } from '../../cone/input-error.ts';
import { constantOf } from '../expression/constant.ts';
import { NotationError, type Expression, type Span, type Statement } from '../expression/syntax.ts';
import { isNegative, isZero } from '../expression/value.ts';
import { numberText, variable } from '../terms/affine.ts';
import { asSquaredNorm, sumOf, type Sum } from '../terms/sum.ts';
import { curvatureOf, hasBars, totalOf, type Term } from '../terms/term.ts';

export interface Sides {
  readonly larger: Sum;
  readonly smaller: Sum;
  /** As typed, or as a term alone is shown. */
  readonly sign: '≥' | '≤';
  readonly reason: string;
}

export function variablesIn(sums: readonly Sum[]): Set<string> {
  const affines = sums.flatMap(({ affine, terms }) => [
    affine,
    ...terms.flatMap((term) => term.factors.flatMap((factor) => factor.entries)),
  ]);
  return new Set(affines.flatMap((affine) => [...affine.coefficients.keys()]));
}

/** The first of `letters` that is free, or else t_1, t_2, … */
export function freeName(letters: string, taken: ReadonlySet<string>): string {
  const numbered = Array.from({ length: taken.size + 1 }, (_, i) => `${letters[0]}_${i + 1}`);
  return [...letters, ...numbered].find((name) => !taken.has(name))!;
}

/** A sum of squares is one term, the square of a norm. */
function gathered(sum: Sum): Sum {
  return (sum.terms.length > 1 && asSquaredNorm(sum)) || sum;
}

function whyNeither({ factors }: Term): string {
  const exponents = factors.map(({ exponent }) => exponent);
  const positive = exponents.filter((exponent) => !isNegative(exponent) && !isZero(exponent));
  const total = numberText(totalOf(exponents));
  const barred = factors.filter(hasBars);
  if (barred.some(({ exponent }) => isNegative(exponent)))
    return 'it divides by an absolute value, and so has a pole between two convex pieces';
  if (barred.length > 0 && positive.length === exponents.length)
    return 'an absolute value or a norm must be the only factor above the line, with an exponent of at least 1';
  if (positive.length === exponents.length)
    return `its exponents come to ${total}, and a product is concave only if they come to at most 1. Take a root of it`;
  if (positive.length > 1) return 'a convex quotient has only one factor above the line';
  return `its exponents come to ${total}, and a quotient is convex only if they come to at least 1`;
}

export function linearError(span: Span): NotationError {
  // x^1/3, which is a third of x.
  const hint = /(?:\^|\*\*)1\/\d/.test(span.text)
    ? ' For a root, put the exponent in brackets: x^(1/3).'
    : '';
  return new NotationError(span, `is linear, and needs no cone.${hint}`);
}

/** x^2.5, which alone stands for |x|^2.5. */
function withBars(node: Expression): Expression {
  if (node.kind !== 'power' || node.base.kind !== 'name') return node;
  const exponent = orRefusal(() => constantOf(node.exponent));
  if (exponent instanceof InputError || exponent.number.lt(1)) return node;
  return {
    ...node,
    base: { ...node.base, kind: 'call', name: 'abs', args: [node.base], keywords: new Map() },
  };
}

function bounded(node: Expression, isNonnegative: boolean): Sides {
  const sum = gathered(sumOf(isNonnegative ? node : withBars(node)));
  const [term] = sum.terms;
  if (!term) throw linearError(node);
  const order = term.factors.find((factor) => factor.order)?.order;
  const curvature = order?.number.lt(1) ? 'concave' : curvatureOf(term);
  if (curvature === 'neither' && sum.terms.length === 1)
    throw new NotationError(node, `is neither convex nor concave: ${whyNeither(term)}.`);
  const t: Sum = { affine: variable(freeName('tsrw', variablesIn([sum]))), terms: [], span: node };
  return curvature === 'concave'
    ? { larger: sum, smaller: t, sign: '≤', reason: 'Concave, so its hypograph' }
    : { larger: t, smaller: sum, sign: '≥', reason: 'Convex, so its epigraph' };
}

/** `hasConditions` tells that something was said to be ≥ 0. */
export function sidesOf({ sides, signs: [sign] }: Statement, hasConditions: boolean): Sides {
  if (sides.length === 1) return bounded(sides[0], hasConditions);
  const [left, right] = sides.map((side) => gathered(sumOf(side)));
  return sign === '<='
    ? { larger: right, smaller: left, sign: '≤', reason: 'As read' }
    : { larger: left, smaller: right, sign: '≥', reason: 'As read' };
}
