// Whether a sum of terms bends the right way, and what to say when it does not.
import { NotationError } from '../../notation/expression/syntax.ts';
import { combine, isNegative, isOne, isZero, ONE, quotient, times } from '../../notation/expression/value.ts';
import type { Sum } from '../../notation/terms/sum.ts';
import { curvatureOf, factorKey, hasBars, totalOf, type Term } from '../../notation/terms/term.ts';
import { productText } from './product-text.ts';

export type Bend = 'convex' | 'concave';

const termKey = ({ factors }: Term): string =>
  factors
    .map((factor) =>
      [factorKey(factor), factor.exponent.number.toFraction(), factor.odd, factor.rooted].join(),
    )
    .sort()
    .join('|');

/** 2x² − x² is x². */
export function gathered(sum: Sum): Sum {
  const byKey = new Map<string, Term>();
  for (const term of sum.terms) {
    const key = termKey(term);
    const like = byKey.get(key);
    const coefficient = like && combine(like.coefficient, 'add', term.coefficient);
    // Terms that cancel stay apart, for √x − √x still needs x ≥ 0.
    if (coefficient && isZero(coefficient)) byKey.set(`${key} ${byKey.size}`, term);
    else byKey.set(key, coefficient ? { ...like, coefficient } : term);
  }
  return { ...sum, terms: [...byKey.values()] };
}

export const misfitIn = ({ terms }: Sum, wanted: Bend): Term | undefined =>
  terms.find((term) => ![wanted, 'affine'].includes(curvatureOf(term)));

/** As it was typed, whatever sign stands before it. */
function shapeOf(term: Term): string {
  const curvature = curvatureOf({ ...term, coefficient: ONE });
  return curvature === 'neither' ? 'is neither convex nor concave' : `is ${curvature}`;
}

/** A product that is all there is to maximise has the same best point as its root. */
function rootAdvice({ terms, affine }: Sum, wanted: Bend): string {
  const [{ factors, coefficient }] = terms;
  const isProduct = factors.every((factor) => factor.exponent.number.gt(0) && !hasBars(factor));
  const isAlone = terms.length === 1 && affine.coefficients.size === 0;
  if (!isProduct || !isAlone || factors.length < 2 || isNegative(coefficient) !== (wanted === 'convex'))
    return '';
  const degree = quotient(ONE, totalOf(factors.map(({ exponent }) => exponent)));
  if (isOne(degree)) return '';
  const root = productText(
    factors.map((factor) => ({ ...factor, exponent: times(factor.exponent, degree) })),
  );
  return ` Its root, ${root}, is concave and is largest at the same point: use that.`;
}

export function checkObjective(sum: Sum, wanted: Bend): void {
  const term = misfitIn(sum, wanted);
  if (!term) return;
  const goal = wanted === 'convex' ? 'a minimum' : 'a maximum';
  const sign = isNegative(term.coefficient) && curvatureOf(term) !== 'neither' ? ' and is subtracted' : '';
  throw new NotationError(
    term.span,
    `${shapeOf(term)}${sign}, so the problem is not convex: ${goal} needs a ${wanted} objective.${rootAdvice(sum, wanted)}`,
  );
}

/** `term` is part of the larger side less the smaller. */
export function misplaced(term: Term): NotationError {
  const side = isNegative(term.coefficient) ? 'smaller' : 'larger';
  const place = curvatureOf(term) === 'neither' ? '' : ` and counts on the ${side} side`;
  return new NotationError(
    term.span,
    `${shapeOf(term)}${place}, so the constraint is not convex. It needs convex <= concave.`,
  );
}
