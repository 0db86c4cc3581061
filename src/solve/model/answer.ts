// A solution in the words of its model.
import { valueAt } from '../affine.ts';
import { signOf, type Problem } from '../problem.ts';
import type { Report, Vectors } from '../report.ts';
import { range } from '../vectors.ts';
import type { Legend, Multiplier } from './legend.ts';

/** Both are empty unless a point was found. */
export interface NamedAnswer {
  readonly values: Readonly<Record<string, number>>;
  /** By label: the change in the optimum per unit added to the right-hand side. Null where there is no such rate. */
  readonly prices: Readonly<Record<string, number | null>>;
}

function sizeOf(multiplier: Multiplier, { rows }: Problem, { x, rowDuals }: Vectors): number {
  if ('row' in multiplier) return multiplier.factor * rowDuals[multiplier.row];
  const { base, exponent, coefficient, factors } = multiplier;
  const worth = base.reduce((total, row) => total + rowDuals[row] * valueAt(rows[row], x), 0);
  if (base.every((row) => rowDuals[row] === 0)) return 0;
  // In logarithms, since a factor such as x⁴⁰ can overflow where the quotient does not.
  const logLarger = factors.reduce(
    (total, factor) =>
      total + (factor.exponent && factor.exponent * Math.log(Math.abs(valueAt(factor.of, x)))),
    Math.log(coefficient),
  );
  return Math.exp(Math.log(Math.abs(worth) / exponent) - logLarger);
}

type Solved = Vectors & Partial<Pick<Report, 'cones' | 'holdingRows'>>;

/** Where a cone lacks a dual, easing what holds it at zero may be worth more than any price. */
function priceless({ cones = [], holdingRows }: Solved): (multiplier: Multiplier) => boolean {
  const lacking = cones.filter(({ dualExists }) => dualExists === false || dualExists === null);
  if (lacking.length === 0) return () => false;
  if (!holdingRows) return () => true;
  const rows = new Set([...holdingRows, ...lacking.flatMap(({ start, block }) => range(start, block.size))]);
  return (multiplier) => rows.has('row' in multiplier ? multiplier.row : multiplier.base[0]);
}

export function namedAnswer(problem: Problem, { variables, labelled }: Legend, point: Solved): NamedAnswer {
  if (point.x.length === 0) return { values: {}, prices: {} };
  const hasNoPrice = priceless(point);
  const prices = labelled.map(({ label, parts }) => {
    if (parts.some(({ multiplier }) => hasNoPrice(multiplier))) return [label, null];
    const gain = parts.reduce(
      (total, { multiplier, eases }) => total + eases * sizeOf(multiplier, problem, point),
      0,
    );
    return [label, Number.isFinite(gain) ? 0 - signOf(problem) * gain : null];
  });
  return {
    values: Object.fromEntries(variables.map((name, i) => [name, point.x[i]])),
    prices: Object.fromEntries(prices),
  };
}
