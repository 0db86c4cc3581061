// What a player needs to see of the ways to close one point: which ends are there already, and which new ones
// could themselves be closed at once. It looks one step ahead and no further, so the player still has to choose.
import { orRefusal, InputError } from '../../cone/input-error.ts';
import { isFinished, score } from '../../tower/leaves.ts';
import type { Cone, Tower, Variable } from '../../tower/tower.ts';
import { fitsOnBoard, freeEnds, pointsOf } from './board.ts';
import { isInCorners, playMidpoint } from './moves.ts';
import { isOnLattice, keyOf, midpointOf, otherEnd, placeOf, thirdOfTheWay, type Place } from './place.ts';

/** Looking ahead takes every pair of points. */
const MOST_LOOKED_AHEAD = 30;
/** In a cone with u's, each choice has to be played to know that it is one. */
const MOST_TRIED = 24;

export interface End {
  readonly place: Place;
  /** The point that is there already. Without one, the end is a new point, and costs a cone. */
  readonly variable?: Variable;
  /** For a new point: two places that it would be the midpoint of, both taken once the choice is made. */
  readonly between?: readonly [Place, Place];
}

export interface Choice {
  readonly ends: readonly [End, End];
  /** The number of new points. */
  readonly cost: number;
}

type Ends = ReadonlyMap<string, Omit<End, 'between'>>;

function endAt(place: Place, opposite: Place, free: Ends): End {
  const there = free.get(keyOf(place));
  if (there) return { place, variable: there.variable };
  if (free.size > MOST_LOOKED_AHEAD) return { place };
  for (const first of [opposite, ...Array.from(free.values(), (end) => end.place)]) {
    const second = otherEnd(place, first);
    if (second && free.has(keyOf(second))) return { place, between: [first, second] };
  }
  return { place };
}

/** By geometry alone, which is the whole truth for a cone in the corners. */
function choiceAround(middle: Place, end: Place, free: Ends): Choice | undefined {
  const other = otherEnd(middle, end);
  if (!other || keyOf(other) === keyOf(end)) return undefined;
  const ends = [endAt(end, other, free), endAt(other, end, free)] as const;
  return { ends, cost: ends.filter(({ variable }) => variable === undefined).length };
}

/** The choice as it turns out when it is played, since a cone with u's hands only part of the simplex down. */
function played(tower: Tower, cone: Cone, { ends, cost }: Choice): Choice {
  const next = playMidpoint(tower, cone, ends[0].place).tower;
  const checked = (end: End): End => {
    const made = freeEnds(next).get(keyOf(end.place))?.cone;
    const { between, ...plain } = end;
    if (!between || !made) return plain;
    if (isFinished(made)) return end;
    const closed = orRefusal(() => playMidpoint(next, made, between[0]).tower);
    return closed instanceof InputError || score(closed) > score(next) ? plain : end;
  };
  return { ends: [checked(ends[0]), checked(ends[1])], cost: Math.max(cost, score(next) - score(tower)) };
}

/** What choosing this end would do. Throws an InputError that says why it cannot be chosen. */
export function choiceOf(tower: Tower, cone: Cone, end: Place): Choice {
  playMidpoint(tower, cone, end);
  const choice = choiceAround(placeOf(tower, cone.base), end, freeEnds(tower))!;
  return isInCorners(tower, cone) ? choice : played(tower, cone, choice);
}

/** The new points that a choice leaves with no way to be closed at once. */
export const loose = ({ ends }: Choice): number =>
  ends.filter((end) => end.variable === undefined && !end.between).length;

const byPromise = (a: Choice, b: Choice): number => a.cost - b.cost || loose(a) - loose(b);

function choicesAt(tower: Tower, cone: Cone, places: readonly Place[]): Choice[] {
  const middle = placeOf(tower, cone.base);
  const free = freeEnds(tower);
  const seen = new Set<string>();
  const choices: Choice[] = [];
  for (const place of places) {
    const choice = seen.has(keyOf(place)) ? undefined : choiceAround(middle, place, free);
    if (!choice) continue;
    for (const end of choice.ends) seen.add(keyOf(end.place));
    choices.push(choice);
  }
  choices.sort(byPromise);
  if (isInCorners(tower, cone)) return choices;
  return choices
    .slice(0, MOST_TRIED)
    .map((choice) => orRefusal(() => played(tower, cone, choice)))
    .filter((choice): choice is Choice => !(choice instanceof InputError))
    .sort(byPromise);
}

/** The choices that close an open cone's point with no new one. */
export function closingChoices(tower: Tower, cone: Cone): Choice[] {
  if (!fitsOnBoard(tower)) return [];
  const middle = placeOf(tower, cone.base);
  const free = freeEnds(tower);
  const isOppositeTaken = (place: Place) => free.has(keyOf(otherEnd(middle, place) ?? []));
  const places = Array.from(free.values(), (end) => end.place).filter(isOppositeTaken);
  return choicesAt(tower, cone, places).filter((choice) => choice.cost === 0);
}

/** The dots of the lattice where a new end could be closed at once. */
function closableDots(middle: Place, taken: readonly Place[], steps: bigint): Place[] {
  if (taken.length > MOST_LOOKED_AHEAD) return [];
  const betweenTwo = taken.flatMap((a, i) => taken.slice(0, i).map((b) => midpointOf(a, b)));
  // a is the midpoint of e and of its own other end, 2p − a, when a = (2p + e) / 3.
  const byOtherEnd = taken.map((end) => thirdOfTheWay(middle, end));
  return [...betweenTwo, ...byOtherEnd].filter((place) => isOnLattice(place, steps));
}

/** The choices with an end that is there already or could be closed at once, cheapest first. */
export function markedChoices(tower: Tower, cone: Cone, steps: bigint): Choice[] {
  if (!fitsOnBoard(tower)) return [];
  const taken = pointsOf(tower)
    .filter((point) => !point.cone?.norm)
    .map((point) => point.place);
  const dots = closableDots(placeOf(tower, cone.base), taken, steps);
  return choicesAt(tower, cone, [...taken, ...dots]).filter((choice) => loose(choice) < 2);
}
