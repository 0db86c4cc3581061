// The way from a shared card to its twin. It keeps to the gutters between rows, and to the gaps between cards.
import type { Point } from '../shapes.ts';
import { COLUMN_GAP, GRID_GAP, type Layout, type Placed, type Row } from './layout.ts';

/** From the corner of a card, clear of its edges and its caption. */
const PORT_INSET = 20;
const LANES = [15, 19, 11];

/** The nearest place to `x` at which a line can pass through a row. */
function gapNear({ groups }: Row, x: number, towards: number): number {
  const clearance = COLUMN_GAP / 2;
  const blocking = groups.find(
    (group) => x > group.x - clearance + 1 && x < group.x + group.width + clearance - 1,
  );
  if (!blocking) return x;
  const detour = (side: number) => Math.abs(side - x) + Math.abs(side - towards);
  const left = blocking.x - clearance;
  const right = blocking.x + blocking.width + clearance;
  return detour(left) <= detour(right) ? left : right;
}

/** From a card to the point at which the way runs straight up or down. A card in a grid is left by its side. */
function doorway(placed: Placed, other: Placed, isUpwards: boolean): Point[] {
  const { x, y, width, height, isInGrid } = placed;
  if (isInGrid)
    return [
      [x, y + height / 2],
      [x - GRID_GAP / 2, y + height / 2],
    ];
  const isRightwards = other.x + other.width / 2 > x + width / 2;
  return [[isRightwards ? x + width - PORT_INSET : x + PORT_INSET, isUpwards ? y : y + height]];
}

export function shareRoute({ rows }: Layout, from: Placed, to: Placed): Point[] {
  const isDescent = to.depth > from.depth;
  const isAscent = to.depth < from.depth;
  const start = doorway(from, to, !isDescent);
  const end = doorway(to, from, !isAscent).reverse();
  // Gutter n lies above row n.
  const firstGutter = from.depth + Number(isDescent);
  const lastGutter = to.depth + Number(isAscent);
  const lane = LANES[from.cone.id % LANES.length];
  const goal = end[0][0];
  const points = [...start];
  for (let gutter = firstGutter, isLast = false; !isLast; gutter += isDescent ? 1 : -1) {
    isLast = gutter === lastGutter;
    const [x] = points.at(-1)!;
    const y = rows[gutter].top - lane;
    const next = isLast ? goal : gapNear(rows[isDescent ? gutter : gutter - 1], x, goal);
    if (next !== x) points.push([x, y], [next, y]);
  }
  return [...points, ...end];
}
