// Rule 3, norm base, b ≥ 0, cost 1:    x^α ≥ ‖z‖^S  ⇔  u ≥ ‖z‖  and  x^α · u^b ≥ u^(S+b).
// Rule 4, simple base, b > 0, cost 0:  x^α ≥ u^S    ⇔  x^α · u^b ≥ u^(S+b).
// Duals: s = σ. By rule 4, t = τ₁ + τ₂, the base's duals on both sides; by rule 3, t comes from u ≥ ‖z‖.
import { InputError } from '../../cone/input-error.ts';
import { ratio, sum } from '../../cone/weights.ts';
import { resolve, variableCount, weightsOf, withoutZeros } from '../tower.ts';
import type { Cone, ExpandMove, Inequality, Tower } from '../tower.ts';
import { absorb, type Dual } from './dual.ts';
import { grow, scaledTerms } from './grow.ts';

/** By rule 3 the children are u ≥ ‖z‖ and then the expanded cone. */
export function expand(tower: Tower, cone: Cone, move: ExpandMove): Tower {
  const { by } = move;
  if (by.s < 0n) throw new InputError(`The base cannot get a negative weight, but b is ${by.toFraction()}.`);
  const terms = scaledTerms(cone.terms, by.d);
  if (cone.norm) {
    const u = variableCount(tower);
    const bound = { terms: [{ variable: u, weight: 1n }], base: cone.base, norm: true };
    const inner = { terms: [...terms, { variable: u, weight: by.n }], base: u, norm: false };
    return grow(tower, move, [bound, inner], [withoutZeros(cone.terms)]);
  }
  if (by.n === 0n)
    throw new InputError('On a simple base, expanding by 0 changes nothing: b must be positive.');
  const at = terms.findIndex((term) => resolve(tower, term.variable) === cone.base);
  if (at < 0) terms.push({ variable: cone.base, weight: by.n });
  else terms[at] = { variable: cone.base, weight: terms[at].weight + by.n };
  return grow(tower, move, [{ ...cone, terms }]);
}

export function expandDual(
  duals: readonly Dual[],
  children: readonly Inequality[],
  cone: Inequality,
  { by }: ExpandMove,
): Dual {
  const s = new Map(duals[0].s);
  if (cone.norm) {
    absorb(s, duals[1], children[1].base);
    return { s, t: duals[0].t };
  }
  // A base that was on the left already keeps the part of τ₁ that its old weight earns.
  const had = by.d * sum(weightsOf({ terms: cone.terms.filter((term) => term.variable === cone.base) }));
  const onLeft = s.get(cone.base) ?? 0;
  const moved = onLeft * ratio(by.n, had + by.n);
  if (had > 0n) s.set(cone.base, onLeft - moved);
  else s.delete(cone.base);
  return { s, t: [duals[0].t[0] + moved] };
}
