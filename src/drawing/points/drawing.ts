// The Points picture: each variable at its monomial, with an arrow to each of the two that it lies between.
import { InputError } from '../../cone/input-error.ts';
import { canBeDrawn, cornersOf, pointsOf } from '../../game/midpoint/board.ts';
import { degreeOf } from '../../game/midpoint/lattice.ts';
import { isFinished } from '../../tower/leaves.ts';
import { resolved, withoutZeros, type Goal, type Tower } from '../../tower/tower.ts';
import { chipOf } from '../chip.ts';
import type { Drawing } from '../drawing.ts';
import { around, arrowhead, between, distance } from '../shapes.ts';
import type { Box, Paint, Path, Point, Shape } from '../shapes.ts';
import { frameIn, isSegment, latticeDots, spacingOf, type Frame } from './frame.ts';
import { centreOf, contains, MOST_DRAWN, spotsOf, type Spot } from './spots.ts';

/** Dots any closer would be a grey wash. */
export const LEAST_SPACING = 7;
const EXPORTED_SIZE = 720;
/** An export has a shape for each dot. */
const MOST_EXPORTED_STEPS = 32n;
const SAMPLES = 100;

/** Room for the names at the corners, and for the ring of a point on an edge. */
export function marginOf(tower: Tower): Point {
  const widths = cornersOf(tower.alpha).map((corner) => chipOf(tower, corner).width);
  return [Math.max(...widths) / 2 + 14, 32];
}

export const grown = (box: Box, by: number): Box => around([box], by);

/** Straight in a triangle. On a segment it arches, up for −1 and down for 1, so that no two coincide. */
export function link(frame: Frame, from: Point, to: Point, side: -1 | 1): Path {
  if (!isSegment(frame)) return { kind: 'path', points: [from, to] };
  const rise = side * Math.min(frame.headroom * 1.25, 40 + distance(from, to) * 0.4);
  const [a, b] = [0.1, 0.9].map((part) => between(from, to, part));
  return { kind: 'path', points: [from], curve: [[a[0], a[1] + rise], [b[0], b[1] + rise], to] };
}

function along({ points, curve }: Path, part: number): Point {
  let hull = [...points, ...(curve ?? [])];
  while (hull.length > 1) hull = hull.slice(1).map((point, i) => between(hull[i], point, part));
  return hull[0];
}

/** Where a link reaches the name at its end. */
function headOf(path: Path, target: Box, paint: Paint): Shape[] {
  const samples = Array.from({ length: SAMPLES + 1 }, (_, i) => along(path, i / SAMPLES));
  const last = samples.findLastIndex((point) => !contains(target, point));
  if (last < 1) return [];
  return [arrowhead(samples[last - 1], samples[Math.min(last + 1, SAMPLES)], paint)];
}

function arrows(
  tower: Tower,
  frame: Frame,
  spots: readonly Spot[],
  from: Spot,
  paint: Paint,
  side: -1 | 1,
): Shape[] {
  return withoutZeros(resolved(tower, from.cone!).terms).flatMap(({ variable }) => {
    const to = spots.find((spot) => spot.variable === variable);
    if (!to || distance(from.at, to.at) < 1) return [];
    const path = link(frame, from.at, to.at, side);
    const target = contains(to.box, to.at) ? to.box : { x: to.at[0], y: to.at[1], width: 0, height: 0 };
    return [{ ...path, stroke: paint, thickness: 2 }, ...headOf(path, grown(target, 3), paint)];
  });
}

export function simplexShapes(frame: Frame): Shape[] {
  const points = frame.corners.map(({ at }) => at);
  return [
    { kind: 'path', points, stroke: 'edge', thickness: 1.5, ...(!isSegment(frame) && { fill: 'card' }) },
  ];
}

/** The arrows of the closed points. Those of the selected one stand out. */
export function arrowShapes(tower: Tower, goal: Goal, frame: Frame, spots: readonly Spot[], selected?: Spot) {
  // Above a segment, the room is kept for the choices of an open point.
  const isChoosing = selected?.cone !== undefined && !isFinished(selected.cone, goal);
  const sideOf = ({ variable }: Spot) => (isChoosing || variable % 2 === 1 ? 1 : -1);
  return spots
    .filter(({ cone }) => cone && isFinished(cone, goal))
    .flatMap((spot) =>
      arrows(tower, frame, spots, spot, spot === selected ? 'accent' : 'quiet', sideOf(spot)),
    );
}

/** The names. An open point has a dashed ring, and the selected one a bold ring. */
export function nameShapes(goal: Goal, spots: readonly Spot[], selected?: Spot): Shape[] {
  const leaders = spots
    .filter(({ at, box }) => !contains(box, at))
    .flatMap(({ at, box }): Shape[] => [
      { kind: 'path', points: [at, centreOf(box)], stroke: 'edge', thickness: 1.5 },
      { kind: 'circle', at, radius: 4, fill: 'ink' },
    ]);
  const names = spots.flatMap((spot): Shape[] => {
    const { box, chip, cone } = spot;
    const isOpen = cone !== undefined && !isFinished(cone, goal);
    const ring: Shape = {
      kind: 'rectangle',
      ...grown(box, 4),
      radius: 12,
      stroke: 'accent',
      thickness: spot === selected ? 3.5 : 2,
      dashed: isOpen && spot !== selected,
    };
    return [...(isOpen || spot === selected ? [ring] : []), ...chip.shapes(box.x, box.y)];
  });
  return [...leaders, ...names];
}

export function pointsDrawing(tower: Tower, goal: Goal = 'second-order'): Drawing {
  if (!canBeDrawn(tower.alpha))
    throw new InputError('Points can be drawn only for two or three weights that are not zero.');
  if (pointsOf(tower).length > MOST_DRAWN)
    throw new InputError(`Points can be drawn only for up to ${MOST_DRAWN} variables.`);
  const margin = marginOf(tower);
  const frame = frameIn(tower.alpha, EXPORTED_SIZE + 2 * margin[0], EXPORTED_SIZE, margin);
  const spots = spotsOf(tower, frame);
  const steps = degreeOf(tower);
  const hasDots = steps <= MOST_EXPORTED_STEPS && spacingOf(frame, steps) >= LEAST_SPACING;
  const dots = (hasDots ? latticeDots(frame, Number(steps)) : []).map((at): Shape => ({
    kind: 'circle',
    at,
    radius: 2,
    fill: 'edge',
  }));
  const links = arrowShapes(tower, goal, frame, spots);
  const crests = links.flatMap((shape) => (shape.kind === 'path' && shape.curve ? [along(shape, 0.5)] : []));
  const boxes = [...spots.map(({ box }) => box), ...crests.map(([x, y]) => ({ x, y, width: 0, height: 0 }))];
  const shapes = [...simplexShapes(frame), ...dots, ...links, ...nameShapes(goal, spots)];
  return { bounds: around(boxes, 12), layers: [{ origin: [0, 0], shapes }] };
}
