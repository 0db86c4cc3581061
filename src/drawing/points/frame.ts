// Where the simplex lies in the picture: a segment for two corners, an equilateral triangle for three.
import { coprime, shares } from '../../cone/weights.ts';
import { cornersOf } from '../../game/midpoint/board.ts';
import type { Place } from '../../game/midpoint/place.ts';
import type { Variable } from '../../tower/tower.ts';
import type { Point } from '../shapes.ts';

const HEIGHT_PER_SIDE = Math.sqrt(3) / 2;
/** The pointer cannot tell finer steps apart. */
const MOST_STEPS = 1_000_000n;

export interface Frame {
  /** The length of α. */
  readonly k: number;
  /** Bottom left, bottom right, and then the top. */
  readonly corners: readonly { readonly variable: Variable; readonly at: Point }[];
  readonly side: number;
  /** How far an arc may rise above a segment. */
  readonly headroom: number;
}

export const isSegment = (frame: Frame): boolean => frame.corners.length === 2;

/** The largest simplex in a box of this size, with a margin for the names at its corners. */
export function frameIn(alpha: Place, width: number, height: number, margin: Point): Frame {
  const variables = cornersOf(alpha);
  const across = Math.max(1, width - 2 * margin[0]);
  const down = Math.max(1, height - 2 * margin[1]);
  const side = variables.length === 2 ? across : Math.min(across, down / HEIGHT_PER_SIDE);
  const rise = variables.length === 2 ? 0 : side * HEIGHT_PER_SIDE;
  const floor = (height + rise) / 2;
  const spots: Point[] = [
    [(width - side) / 2, floor],
    [(width + side) / 2, floor],
    [width / 2, floor - rise],
  ];
  const corners = variables.map((variable, i) => ({ variable, at: spots[i] }));
  return { k: alpha.length, corners, side, headroom: down / 2 };
}

function mix({ corners }: Frame, amounts: readonly number[]): Point {
  const along = (axis: 0 | 1) => corners.reduce((total, { at }, i) => total + amounts[i] * at[axis], 0);
  return [along(0), along(1)];
}

export const pointAt = (frame: Frame, place: Place): Point =>
  mix(frame, shares(frame.corners.map(({ variable }) => place[variable])));

/** How much of each corner a point has. Outside the simplex, some are negative. */
function amountsAt(frame: Frame, [x, y]: Point): number[] {
  const [left, floor] = frame.corners[0].at;
  const top = isSegment(frame) ? 0 : (floor - y) / (frame.side * HEIGHT_PER_SIDE);
  const right = (x - left) / frame.side - top / 2;
  return [1 - right - top, right, top].slice(0, frame.corners.length);
}

/** The dot of the lattice that is nearest to a point, or one on the edge for a point outside. */
export function dotNear(frame: Frame, point: Point, lattice: bigint): Place {
  const steps = Number(lattice < MOST_STEPS ? lattice : MOST_STEPS);
  const inside = amountsAt(frame, point).map((amount) => Math.max(0, amount));
  const total = inside.reduce((a, b) => a + b);
  const exact = inside.map((amount) => (amount * steps) / total);
  const counts = exact.map(Math.floor);
  const missing = steps - counts.reduce((a, b) => a + b);
  const byRemainder = [...exact.keys()].sort((i, j) => (exact[j] % 1) - (exact[i] % 1));
  for (const i of byRemainder.slice(0, missing)) counts[i] += 1;
  const place = new Array<bigint>(frame.k).fill(0n);
  frame.corners.forEach(({ variable }, i) => (place[variable] = BigInt(counts[i])));
  return coprime(place);
}

export const spacingOf = (frame: Frame, steps: bigint): number => frame.side / Number(steps);

export function latticeDots(frame: Frame, steps: number): Point[] {
  const dots: Point[] = [];
  for (let top = 0; top <= (isSegment(frame) ? 0 : steps); top++) {
    for (let right = 0; right + top <= steps; right++)
      dots.push(mix(frame, [1 - (right + top) / steps, right / steps, top / steps]));
  }
  return dots;
}
