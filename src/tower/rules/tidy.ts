// Rule 1, cost 0. P(α) is unchanged by permuting α, scaling it, dropping its zeros, and writing one
// variable as several entries or the other way round. The dual is unchanged too.
import { InputError } from '../../cone/input-error.ts';
import { commonDenominator, sum } from '../../cone/weights.ts';
import { labelOf } from '../names.ts';
import { resolve, resolved, weightsOf, type Cone, type Term, type TidyMove, type Tower } from '../tower.ts';
import type { Dual } from './dual.ts';
import { checkPortion, grow, scaled } from './grow.ts';

/** One entry for each variable that has weight, in order of first appearance. */
export function merged(terms: readonly Term[]): Term[] {
  const totals = new Map<number, bigint>();
  for (const { variable, weight } of terms) {
    if (weight > 0n) totals.set(variable, (totals.get(variable) ?? 0n) + weight);
  }
  return Array.from(totals, ([variable, weight]) => ({ variable, weight }));
}

export const isTidy = (tower: Tower, cone: Cone): boolean =>
  merged(resolved(tower, cone).terms).length === cone.terms.length;

function checkProportions(tower: Tower, before: readonly Term[], after: readonly Term[]): void {
  const [oldTotal, newTotal] = [before, after].map((terms) => sum(weightsOf({ terms })));
  if (newTotal === 0n) throw new InputError('A tidy cannot remove all the weight.');
  const newWeights = new Map(merged(after).map((term) => [term.variable, term.weight]));
  for (const { variable, weight } of merged(before)) {
    if ((newWeights.get(variable) ?? 0n) * oldTotal !== weight * newTotal) {
      const name = labelOf(tower, variable);
      throw new InputError(
        `A tidy must keep each variable’s share of the weight, but that of ${name} changes.`,
      );
    }
  }
}

export function tidy(tower: Tower, cone: Cone, move: TidyMove): Tower {
  const before = resolved(tower, cone).terms;
  if (!move.entries) {
    if (isTidy(tower, cone))
      throw new InputError('This cone is tidy already: no zeros, and no variable twice.');
    return grow(tower, move, [{ ...cone, terms: merged(before) }]);
  }
  const denominator = commonDenominator(move.entries.map((portion) => portion.weight));
  const terms = move.entries.map((portion) => {
    checkPortion(cone, portion);
    const variable = resolve(tower, cone.terms[portion.entry].variable);
    return { variable, weight: scaled(portion.weight, denominator) };
  });
  checkProportions(tower, before, terms);
  return grow(tower, move, [{ ...cone, terms }]);
}

export const tidyDual = ([only]: readonly Dual[]): Dual => only;
