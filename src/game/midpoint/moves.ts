// A choice in the midpoint game, as ordinary moves. To make p the midpoint of a and 2p − a, its cone is split
// into two halves with those monomials, and each half that is there already is shared.
//
// For (3,5,6) and the end (2,8,4): split by (1,4,2) and (2,1,4), which leaves u₁ u₂ ≥ z². Then for u₁ and the
// end x₂: x₂ keeps half of (1,4,2), and the other half, (1,½,2), is split off and shared with u₂.
import type Fraction from 'fraction.js';
import { orRefusal, InputError } from '../../cone/input-error.ts';
import { sum, whole } from '../../cone/weights.ts';
import { tidied } from '../../strategies/strategy.ts';
import { isFinished, isLeaf } from '../../tower/leaves.ts';
import { labelOf } from '../../tower/names.ts';
import { Line } from '../../tower/play.ts';
import { resolved, weightsOf, withoutZeros, zOf } from '../../tower/tower.ts';
import type { Cone, Portion, Tower } from '../../tower/tower.ts';
import { shortList } from '../describe.ts';
import { freeEnds, pointsOf } from './board.ts';
import { boundedMix } from './bounded-mix.ts';
import { keyOf, otherEnd, placeOf, scaledTo, type Place } from './place.ts';

/** Entries × (entries + x's): the size of the table in which the halves of a cone with u's are sought. */
const LARGEST_TABLE = 400;

const SIMPLEX_NAMES: Record<number, string> = { 2: 'segment', 3: 'triangle' };

/** True of every open cone while only the midpoint game is played. Then any end in the simplex will do. */
export const isInCorners = (tower: Tower, cone: Cone): boolean =>
  resolved(tower, cone).terms.every((term) => term.variable < zOf(tower));

/** Half the weight of a tidy cone, by entry, with this end as its monomial. */
function halfAt(tower: Tower, cone: Cone, end: Place): Fraction[] {
  const { terms } = resolved(tower, cone);
  const target = scaledTo(end, sum(weightsOf(cone))).map((exponent) => exponent.div(2));
  if (isInCorners(tower, cone)) return terms.map((term) => target[term.variable]);

  const name = labelOf(tower, cone.base);
  if (terms.length * (terms.length + end.length) > LARGEST_TABLE) {
    throw new InputError(`The cone of ${name} has too many entries to be halved this way. Split it by hand.`);
  }
  const columns = terms.map((term) => scaledTo(placeOf(tower, term.variable), 1n));
  const half = boundedMix(columns, weightsOf(cone).map(whole), target);
  if (half) return half;
  const names = shortList(terms.map((term) => labelOf(tower, term.variable)));
  throw new InputError(`Earlier moves made ${name} a mean of ${names}, and no half of that lies there.`);
}

function checkEnd(tower: Tower, cone: Cone, end: Place): void {
  const name = labelOf(tower, cone.base);
  const middle = placeOf(tower, cone.base);
  if (!isLeaf(cone) || isFinished(cone)) throw new InputError(`${name} is not open.`);
  if (keyOf(end) === keyOf(middle)) {
    throw new InputError(
      `${name} cannot be its own end: it would lead only to itself, and never to a corner.`,
    );
  }
  if (!otherEnd(middle, end)) {
    const simplex = SIMPLEX_NAMES[withoutZeros(tower.cones[0].terms).length] ?? 'simplex';
    throw new InputError(`The other end would lie outside the ${simplex}.`);
  }
}

/** A norm base cannot be an end, so a new point stands on it. That one is the midpoint of the same two. */
function closeLikeBase(line: Line, copy: Cone): void {
  const base = pointsOf(line.tower).find((point) => point.cone?.norm)?.cone;
  if (!base || !isFinished(base) || isFinished(copy)) return;
  if (keyOf(placeOf(line.tower, base.base)) !== keyOf(placeOf(line.tower, copy.base))) return;
  const [first] = withoutZeros(base.terms);
  const closed = orRefusal(() => playMidpoint(line.tower, copy, placeOf(line.tower, first.variable)));
  if (!(closed instanceof InputError)) for (const move of closed.moves) line.play(move);
}

/** Makes the base of an open cone the midpoint of this end and another. Throws an InputError that says why not. */
export function playMidpoint(tower: Tower, open: Cone, end: Place): Line {
  checkEnd(tower, open, end);
  const line = new Line(tower);
  const cone = tidied(line, open);
  const half = halfAt(line.tower, cone, end);
  const otherHalf = half.map((weight, entry) => whole(cone.terms[entry].weight).sub(weight));
  // A half that is one entry is that variable itself, and stays where it is.
  const parts = [half, otherHalf]
    .map((weights): Portion[] => weights.map((weight, entry) => ({ entry, weight })))
    .map((part) => part.filter(({ weight }) => weight.n > 0n))
    .filter((part) => part.length > 1);
  if (parts.length === 0) return line;

  const made = line.play({ rule: 'split', cone: cone.id, parts }).slice(0, -1);
  const fresh: Cone[] = [];
  for (const part of made) {
    const twin = freeEnds(line.tower).get(keyOf(placeOf(line.tower, part.base)))!.variable;
    if (twin === part.base) fresh.push(part);
    else line.play({ rule: 'share', cone: part.id, twin });
  }
  for (const part of fresh) closeLikeBase(line, part);
  return line;
}
