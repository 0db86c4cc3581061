// Where each variable's name is written: on its point if there is room, and otherwise beside it.
import { pointsOf, type BoardPoint } from '../../game/midpoint/board.ts';
import type { Tower } from '../../tower/tower.ts';
import { chipOf, type Stamp } from '../chip.ts';
import { overlap, type Box, type Point } from '../shapes.ts';
import { isSegment, pointAt, type Frame } from './frame.ts';

export const MOST_DRAWN = 60;

export interface Spot extends BoardPoint {
  readonly at: Point;
  readonly chip: Stamp;
  readonly box: Box;
}

/** In chips, in the order in which they are tried. */
// prettier-ignore
const ASIDE: readonly Point[] = [[0, -1], [1, 0], [-1, 0], [0, 1], [1, -1], [-1, -1], [1, 1], [-1, 1]];
const ASIDE_ON_SEGMENT: readonly Point[] = [
  [0, -1],
  [0, 1],
];
const RINGS = [1.25, 2.4, 3.55];

export function spotsOf(tower: Tower, frame: Frame): Spot[] {
  const directions = isSegment(frame) ? ASIDE_ON_SEGMENT : ASIDE;
  const shifts = [[0, 0], ...RINGS.flatMap((ring) => directions.map(([x, y]) => [x * ring, y * ring]))];
  const left = frame.corners[0].at[0];
  const top = isSegment(frame) ? frame.corners[0].at[1] - frame.headroom : frame.corners[2].at[1];
  const bottom = frame.corners[0].at[1] + (isSegment(frame) ? frame.headroom : 0);
  const isInFrame = ({ x, y, width, height }: Box) =>
    x + width > left && x < left + frame.side && y + height > top && y < bottom;
  const spots: Spot[] = [];
  for (const point of pointsOf(tower).slice(0, MOST_DRAWN)) {
    const at = pointAt(frame, point.place);
    const chip = chipOf(tower, point.variable, 1n, point.cone?.norm);
    const { width, height } = chip;
    const boxes = shifts.map(([x, y]) => {
      return { x: at[0] + (x - 0.5) * width, y: at[1] + (y - 0.5) * height, width, height };
    });
    const isFree = (box: Box) => isInFrame(box) && !spots.some((spot) => overlap(spot.box, box));
    spots.push({ ...point, at, chip, box: boxes.find(isFree) ?? boxes[0] });
  }
  return spots;
}

export const centreOf = ({ x, y, width, height }: Box): Point => [x + width / 2, y + height / 2];

export const contains = (box: Box, [x, y]: Point): boolean => overlap(box, { x, y, width: 0, height: 0 });
