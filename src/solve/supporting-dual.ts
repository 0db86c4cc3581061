// The dual that touches the cone at a given x, with no solver: the verifier's walk, in units of each variable.
import { geometricMean } from '../cone/membership.ts';
import { ratio, shares } from '../cone/weights.ts';
import { leaves } from '../tower/leaves.ts';
import { monomialOf } from '../tower/monomials.ts';
import { addTo, type Dual } from '../tower/rules/dual.ts';
import { resolved, weightsOf, zOf, type Tower, type Variable } from '../tower/tower.ts';
import { expectedVisits } from '../tower/walk.ts';

/** By leaf, such that the root's dual has this t. The tower must be verified. */
export function supportingDuals(tower: Tower, x: readonly number[], t: number): Map<number, Dual> {
  const valueOf = (variable: Variable) => {
    const { terms, total } = monomialOf(tower, variable);
    return geometricMean(
      terms.map((term) => ratio(term.weight, total)),
      terms.map((term) => x[term.variable]),
    );
  };
  const bounds = new Map(
    leaves(tower).map((leaf) => [leaf.base, resolved(tower, leaf).terms.filter((term) => term.weight > 0n)]),
  );
  const visits = expectedVisits(zOf(tower), (variable) => bounds.get(variable))!;
  return new Map(
    leaves(tower).map(({ id, base }) => {
      const flow = -t * valueOf(zOf(tower)) * visits.get(base)!.valueOf();
      const terms = bounds.get(base)!;
      const s = new Map<Variable, number>();
      shares(weightsOf({ terms })).forEach((share, i) =>
        addTo(s, terms[i].variable, (flow * share) / valueOf(terms[i].variable)),
      );
      return [id, { s, t: [-flow / valueOf(base)] }];
    }),
  );
}
