import Fraction from 'fraction.js';
import { coprime, lcm, sum } from '../cone/weights.ts';
import { auxiliaryOf, weightsOf, zOf, type Term, type Tower, type Variable } from './tower.ts';

/** ∏ xᵢ^(weight / total), with coprime positive weights in order of i. */
export interface Monomial {
  readonly terms: readonly Term[];
  readonly total: bigint;
  /** Equal for equal monomials. */
  readonly key: string;
}

function monomial(exponents: Iterable<[Variable, bigint]>): Monomial {
  const sorted = [...exponents].filter(([, weight]) => weight > 0n).sort(([a], [b]) => a - b);
  const weights = coprime(sorted.map(([, weight]) => weight));
  const terms = sorted.map(([variable], i) => ({ variable, weight: weights[i] }));
  return { terms, total: sum(weights), key: terms.map((term) => `${term.variable}^${term.weight}`).join() };
}

// Towers share these objects from move to move, so each monomial is worked out once for a whole game.
const known = new WeakMap<object, Monomial>();

function remembered(owner: object, compute: () => Monomial): Monomial {
  if (!known.has(owner)) known.set(owner, compute());
  return known.get(owner)!;
}

/** The monomial of a weighted mean of variables. */
function meanMonomial(tower: Tower, terms: readonly Term[]): Monomial {
  const parts = terms.map((term) => monomialOf(tower, term.variable));
  const denominator = parts.reduce((common, part) => lcm(common, part.total), 1n);
  const exponents = new Map<Variable, bigint>();
  weightsOf({ terms }).forEach((weight, i) => {
    const factor = weight * (denominator / parts[i].total);
    for (const x of parts[i].terms)
      exponents.set(x.variable, (exponents.get(x.variable) ?? 0n) + factor * x.weight);
  });
  return monomial(exponents);
}

export function monomialOf(tower: Tower, variable: Variable): Monomial {
  if (variable < zOf(tower)) return monomial([[variable, 1n]]);
  if (variable === zOf(tower)) return remembered(tower.alpha, () => monomial(tower.alpha.entries()));

  // Oldest first, since a chain of means can be longer than the call stack is deep.
  const missing = new Set([variable]);
  for (const next of missing) {
    const auxiliary = auxiliaryOf(tower, next);
    if (auxiliary && !known.has(auxiliary)) for (const term of auxiliary.meanOf) missing.add(term.variable);
  }
  const auxiliaries = [...missing].sort((a, b) => a - b).flatMap((next) => auxiliaryOf(tower, next) ?? []);
  return auxiliaries.map((next) => remembered(next, () => meanMonomial(tower, next.meanOf))).at(-1)!;
}

/**
 * Whether two variables stand for the same monomial. Their quotient is unwound, newest variable first, only
 * until it cancels: in a large tower, writing both out in the x's can take gigabytes.
 */
export function areTwins(tower: Tower, u: Variable, v: Variable): boolean {
  const quotient = new Map<Variable, Fraction>();
  const multiply = (variable: Variable, exponent: Fraction) => {
    const total = exponent.add(quotient.get(variable) ?? 0);
    if (total.n === 0n) quotient.delete(variable);
    else quotient.set(variable, total);
  };
  multiply(u, new Fraction(1));
  multiply(v, new Fraction(-1));
  for (let newest = Math.max(u, v); newest >= zOf(tower) && quotient.size > 0; newest--) {
    const exponent = quotient.get(newest);
    if (!exponent) continue;
    quotient.delete(newest);
    const terms = auxiliaryOf(tower, newest)?.meanOf ?? tower.cones[0].terms;
    const unit = exponent.div(sum(weightsOf({ terms })));
    for (const { variable, weight } of terms) multiply(variable, unit.mul(weight));
  }
  return quotient.size === 0;
}
