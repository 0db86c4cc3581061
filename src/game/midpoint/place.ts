// Where a monomial lies in the simplex whose corners are the x's.
import Fraction from 'fraction.js';
import { coprime, sum, type Weights } from '../../cone/weights.ts';
import { monomialOf } from '../../tower/monomials.ts';
import type { Tower, Variable } from '../../tower/tower.ts';

/** One exponent for each x, as coprime integers: x₁^(1/7) x₂^(4/7) x₃^(2/7) is (1, 4, 2). */
export type Place = Weights;

export const keyOf = (place: Place): string => place.join();

export function placeOf(tower: Tower, variable: Variable): Place {
  const place = tower.alpha.map(() => 0n);
  for (const term of monomialOf(tower, variable).terms) place[term.variable] = term.weight;
  return place;
}

function combination(a: Place, timesA: bigint, b: Place, timesB: bigint): bigint[] {
  const factorA = timesA * sum(b);
  const factorB = timesB * sum(a);
  return a.map((exponent, i) => factorA * exponent + factorB * b[i]);
}

export const midpointOf = (a: Place, b: Place): Place => coprime(combination(a, 1n, b, 1n));

/** A third of the way from one place to another. */
export const thirdOfTheWay = (from: Place, to: Place): Place => coprime(combination(from, 2n, to, 1n));

/** 2p − a, unless that is outside the simplex. */
export function otherEnd(middle: Place, end: Place): Place | undefined {
  const other = combination(middle, 2n, end, -1n);
  return other.some((exponent) => exponent < 0n) ? undefined : coprime(other);
}

/** Whether each exponent is a multiple of 1/`steps`. */
export const isOnLattice = (place: Place, steps: bigint): boolean => steps % sum(place) === 0n;

/** The exponents, scaled to add up to `total`. */
export function scaledTo(place: Place, total: bigint): Fraction[] {
  const own = sum(place);
  return place.map((exponent) => new Fraction(exponent * total, own));
}
