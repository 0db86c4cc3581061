// Places and choices in words. A place is written with exponents that add up to S, as α's do, so that a
// midpoint can be checked by eye: (3, 5, 6) is halfway between (2, 8, 4) and (4, 2, 8).
import { counted } from '../../cone/counted.ts';
import { labelOf } from '../../tower/names.ts';
import type { Cone, Tower } from '../../tower/tower.ts';
import { currentLabel, shortTuple } from '../describe.ts';
import type { Choice, End } from './choices.ts';
import { degreeOf } from './lattice.ts';
import { scaledTo, type Place } from './place.ts';

const MOST_EXPONENTS = 10;

export const placeText = (tower: Tower, place: Place): string =>
  shortTuple(
    scaledTo(place, degreeOf(tower)).map((exponent) => exponent.toFraction()),
    MOST_EXPONENTS,
  );

const endText = (tower: Tower, { place, variable }: End): string =>
  variable === undefined ? placeText(tower, place) : labelOf(tower, variable);

/** "x₂ and (4, 2, 8)" */
export const endsText = (tower: Tower, { ends }: Choice): string =>
  ends.map((end) => endText(tower, end)).join(' and ');

/** "Put u₁ midway between x₂ and (4, 2, 8)" */
export const choiceText = (tower: Tower, cone: Cone, choice: Choice): string =>
  `Put ${labelOf(tower, cone.base)} midway between ${endsText(tower, choice)}`;

/** The a·b ≥ c² that the move on this cone left of it, if that move was a choice in the midpoint game. */
export function halvingOf(tower: Tower, { move, children }: Cone): Cone | undefined {
  if (move?.rule !== 'split') return undefined;
  const rest = tower.cones[children.at(-1)!];
  return rest.terms.length === 2 && rest.terms.every(({ weight }) => weight === 1n) ? rest : undefined;
}

/** Such a move as "Put z midway between x₂ and u₁". */
export function halvingText(tower: Tower, cone: Cone): string | undefined {
  const ends = halvingOf(tower, cone)?.terms.map(({ variable }) => currentLabel(tower, variable));
  return ends && `Put ${currentLabel(tower, cone.base)} midway between ${ends.join(' and ')}`;
}

export const costText = ({ cost }: Choice): string => (cost === 0 ? 'free' : counted(cost, 'new point'));

/** What the new points will cost in their turn, as far as one step ahead shows. */
export function outlookText(tower: Tower, { ends, cost }: Choice): string {
  const closable = ends.filter((end) => end.between);
  if (closable.length === 0) return '';
  if (closable.length === cost) return `${cost === 1 ? 'It' : 'Both'} can then be closed for free.`;
  return `${endText(tower, closable[0])} can then be closed for free.`;
}
