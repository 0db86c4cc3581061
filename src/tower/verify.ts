import Fraction from 'fraction.js';
import { sum, type Base, type Weights } from '../cone/weights.ts';
import { isFinished, leaves } from './leaves.ts';
import { nameOf } from './names.ts';
import { newTower, resolved, withoutZeros } from './tower.ts';
import type { Goal, Inequality, Term, Tower, Variable } from './tower.ts';
import { expectedVisits } from './walk.ts';

/**
 * Why these inequalities are not equivalent to P(α), or undefined if they are. They are exactly when a walk
 * from z, stepping from each base to a left-hand variable, ends at xᵢ with probability αᵢ/S.
 */
export function faultIn(
  alpha: Weights,
  base: Base,
  inequalities: readonly Inequality[],
  name = (variable: Variable): string => nameOf(newTower(alpha, base), variable),
): string | undefined {
  const z = alpha.length;
  const bounds = new Map<Variable, Term[]>();
  for (const { terms, base: bounded } of inequalities) {
    if (bounded < z) return `${name(bounded)} is the base of a cone.`;
    if (bounds.has(bounded)) return `${name(bounded)} is the base of two cones.`;
    if (terms.some((term) => term.weight < 0n)) return `The cone of ${name(bounded)} has a negative weight.`;
    if (terms.every((term) => term.weight === 0n)) return `The cone of ${name(bounded)} has no weight.`;
    // Even with a weight of zero, a left-hand variable is held ≥ 0.
    if (base === 'norm' && terms.some((term) => term.variable === z))
      return 'The norm base is on a left-hand side.';
    bounds.set(bounded, withoutZeros(terms));
  }
  const used = [z, ...[...bounds.values()].flat().map((term) => term.variable)];
  const loose = used.find((variable) => (variable < z ? alpha[variable] === 0n : !bounds.has(variable)));
  if (loose !== undefined) return `${name(loose)} is neither a weighted x nor the base of a cone.`;
  const ends = expectedVisits(z, (variable) => bounds.get(variable));
  if (!ends) return 'Some variables bound only each other.';
  const total = sum(alpha);
  for (const [i, weight] of alpha.entries()) {
    const found = ends.get(i) ?? new Fraction(0);
    const wanted = new Fraction(weight, total);
    if (!found.equals(wanted))
      return `${name(i)} has exponent ${found.toFraction()}, not ${wanted.toFraction()}.`;
  }
  return undefined;
}

/** Why this tower is not won, or undefined if it is. Only its leaves are read, never its moves. */
export function faultInTower(tower: Tower, goal?: Goal): string | undefined {
  const inequalities = leaves(tower).map((cone) => resolved(tower, cone));
  if (!inequalities.every((inequality) => isFinished(inequality, goal))) return 'Some cones are still open.';
  return faultIn(tower.alpha, tower.base, inequalities);
}

/** The tower, once proved. A fault here is a bug of ours, never the user's. */
export function verified(tower: Tower, goal?: Goal): Tower {
  const fault = faultInTower(tower, goal);
  if (fault) throw new Error(`The tower failed verification. ${fault}`);
  return tower;
}
