// What the Points picture works out for one position, and what a press at each place of it would do.
import { orRefusal, InputError } from '../../cone/input-error.ts';
import { dotNear, isSegment, pointAt, spacingOf, type Frame } from '../../drawing/points/frame.ts';
import { grown, LEAST_SPACING } from '../../drawing/points/drawing.ts';
import { centreOf, contains, type Spot } from '../../drawing/points/spots.ts';
import { distance, type Point } from '../../drawing/shapes.ts';
import { choiceOf, type Choice } from '../../game/midpoint/choices.ts';
import { keyOf, type Place } from '../../game/midpoint/place.ts';
import { isFinished } from '../../tower/leaves.ts';
import type { Cone, Goal, Tower } from '../../tower/tower.ts';
import type { Aim } from '../state/aim.ts';
import type { Step } from '../shared/usePointerAndKeys.ts';

/** In the picture's units: how near the pointer must be for a marked end to draw it in. */
const REACH = 18;
/** And how far outside the simplex it still means a dot. */
const OUTSIDE = 40;

export interface Board {
  readonly tower: Tower;
  readonly goal: Goal;
  readonly frame: Frame;
  readonly spots: readonly Spot[];
  readonly steps: bigint;
  /** The selected point. */
  readonly selected?: Spot;
  /** Its cone, if that is open. */
  readonly cone?: Cone;
  readonly marked: readonly Choice[];
}

export const isOpen = ({ cone }: Spot, goal: Goal): boolean => cone !== undefined && !isFinished(cone, goal);

/** What choosing the aim would do, or why it cannot be chosen. */
export function choiceAt({ tower, cone }: Board, aim?: Aim): Choice | InputError | undefined {
  return cone && aim && !aim.selects ? orRefusal(() => choiceOf(tower, cone, aim.place)) : undefined;
}

const aimAt = ({ tower, cone }: Board, place: Place): Aim => ({ tower, cone, place });

/**
 * A press on another open point selects it, unless it closes the selected one for free. It can still be taken
 * as an end, by a press on the end that lies opposite.
 */
function aimAtSpot(board: Board, spot: Spot): Aim | undefined {
  if (spot === board.selected) return undefined;
  const aim = aimAt(board, spot.place);
  if (!board.cone) return spot.cone && { ...aim, selects: spot.cone };
  const isFree = board.marked.some(
    ({ cost, ends }) => cost === 0 && ends.some(({ variable }) => variable === spot.variable),
  );
  return isOpen(spot, board.goal) && !isFree ? { ...aim, selects: spot.cone } : aim;
}

function aimAtPlace(board: Board, place: Place): Aim | undefined {
  const spot = board.spots.findLast((other) => keyOf(other.place) === keyOf(place));
  if (spot) return aimAtSpot(board, spot);
  return board.cone && aimAt(board, place);
}

const markedEnds = ({ marked }: Board): Place[] =>
  marked.flatMap(({ ends }) => ends.map(({ place }) => place));

function nearest<T>(items: readonly T[], distanceOf: (item: T) => number): T | undefined {
  return items.toSorted((a, b) => distanceOf(a) - distanceOf(b))[0];
}

/** A name first, then a marked end that is near, and then the nearest dot. */
export function aimNear(board: Board, point: Point): Aim | undefined {
  const { frame, spots, steps } = board;
  const named = nearest(
    spots.filter(({ box }) => contains(grown(box, 2), point)),
    ({ box }) => distance(centreOf(box), point),
  );
  if (named) return aimAtSpot(board, named);
  const away = (place: Place) => distance(pointAt(frame, place), point);
  const marked = nearest(markedEnds(board), away);
  // On a fine lattice a mark must leave its neighbours within reach.
  const reach = Math.min(REACH, Math.max(LEAST_SPACING, 0.75 * spacingOf(frame, steps)));
  if (marked && away(marked) < reach) return aimAtPlace(board, marked);
  const dot = dotNear(frame, point, steps);
  return away(dot) < Math.max(OUTSIDE, spacingOf(frame, steps) * 0.6) ? aimAtPlace(board, dot) : undefined;
}

/** One dot on, for an arrow key. Up and down zigzag, so as to stay above the selected point. */
export function aimAfterStep(board: Board, from: Aim | undefined, { x, y }: Step): Aim | undefined {
  const { frame, steps, selected, spots } = board;
  const home = selected ?? spots[0];
  const start = from ? pointAt(frame, from.place) : home.at;
  const stride = Math.max(LEAST_SPACING, spacingOf(frame, steps));
  const lean = start[0] > home.at[0] + 1 ? -0.4 : 0.4;
  const way = isSegment(frame) ? [x - y, 0] : [x || lean, y * 0.87];
  const after = (strides: number) =>
    dotNear(frame, [start[0] + way[0] * stride * strides, start[1] + way[1] * stride * strides], steps);
  const dot = keyOf(after(1)) === keyOf(home.place) ? after(2) : after(1);
  return board.cone ? (aimAtPlace(board, dot) ?? from) : from;
}

/** The next of the marked choices and then of the other points that can be selected, for the space bar. */
export function nextAim(board: Board, from: Aim | undefined, by: 1 | -1): Aim | undefined {
  const others = board.spots.filter(
    (spot) => spot !== board.selected && spot.cone && (!board.cone || isOpen(spot, board.goal)),
  );
  const all: Aim[] = [
    ...board.marked.map(({ ends }) => aimAt(board, ends[0].place)),
    ...others.map(({ place, cone }) => ({ ...aimAt(board, place), selects: cone })),
  ];
  const at = all.findIndex((aim) => isSameAim(aim, from));
  return all.at(at < 0 && by < 0 ? -1 : (at + by) % all.length);
}

export const isSameAim = (a?: Aim, b?: Aim): boolean =>
  a && b ? keyOf(a.place) === keyOf(b.place) && a.selects === b.selects : a === b;
