// Rule 2, cost 1. For 0 ≤ β ≤ α:
//   x^α ≥ ‖z‖^S   ⇔   x^(α−β) · u^Σβ ≥ ‖z‖^S  and  x^β ≥ u^Σβ.
// Duals: s = σ₁ + σ₂ and t = τ; the two duals on u cancel.
import Fraction from 'fraction.js';
import { InputError } from '../../cone/input-error.ts';
import { commonDenominator, sum } from '../../cone/weights.ts';
import { labelOf } from '../names.ts';
import { resolve, variableCount, weightsOf, withoutZeros } from '../tower.ts';
import type { Cone, Inequality, Portion, SplitMove, Term, Tower } from '../tower.ts';
import { absorb, type Dual } from './dual.ts';
import { checkPortion, grow, scaled, scaledTerms } from './grow.ts';

/** Takes one β out of `rest`, whose weights are in 1/`denominator`ths. */
function take(tower: Tower, cone: Cone, rest: Term[], part: readonly Portion[], denominator: bigint): Term[] {
  const taken = part.map((portion) => {
    checkPortion(cone, portion);
    const { variable, weight: available } = rest[portion.entry];
    const weight = scaled(portion.weight, denominator);
    if (weight > available) {
      const name = labelOf(tower, resolve(tower, variable));
      const has = new Fraction(available, denominator);
      throw new InputError(
        `β takes ${portion.weight.toFraction()} of ${name}, which has only ${has.toFraction()}.`,
      );
    }
    rest[portion.entry] = { variable, weight: available - weight };
    return { variable, weight };
  });
  const entries = new Set(part.filter((portion) => portion.weight.n > 0n).map((portion) => portion.entry));
  if (entries.size === 0) throw new InputError('β is all zero: give weight to at least two entries.');
  if (entries.size === 1) {
    throw new InputError('A split by a single entry only renames a variable: give weight to at least two.');
  }
  return withoutZeros(taken);
}

/** The children are one cone for each part, and then the rest. */
export function split(tower: Tower, cone: Cone, move: SplitMove): Tower {
  if (move.parts.length === 0) throw new InputError('A split needs a β.');
  const denominator = commonDenominator(move.parts.flat().map((portion) => portion.weight));
  const rest = scaledTerms(cone.terms, denominator);
  const means = move.parts.map((part) => take(tower, cone, rest, part, denominator));
  if (means.length === 1 && rest.every((term) => term.weight === 0n)) {
    throw new InputError('A split by all of α leaves the same cone to do: keep some weight back.');
  }
  const parts = means.map((terms, i): Inequality => ({ terms, base: variableCount(tower) + i, norm: false }));
  for (const part of parts) rest.push({ variable: part.base, weight: sum(weightsOf(part)) });
  return grow(tower, move, [...parts, { ...cone, terms: rest }], means);
}

export function splitDual(duals: readonly Dual[], children: readonly Inequality[]): Dual {
  const rest = duals[duals.length - 1];
  const s = new Map(rest.s);
  duals.slice(0, -1).forEach((part, i) => absorb(s, part, children[i].base));
  return { s, t: rest.t };
}
