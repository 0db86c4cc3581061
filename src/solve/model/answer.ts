// A solution in the words of its model.
import { valueAt } from '../affine.ts';
import { signOf, type Problem } from '../problem.ts';
import type { Vectors } from '../report.ts';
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

export function namedAnswer(problem: Problem, { variables, labelled }: Legend, point: Vectors): NamedAnswer {
  if (point.x.length === 0) return { values: {}, prices: {} };
  const prices = labelled.map(({ label, parts }) => {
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
