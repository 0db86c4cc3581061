// Finds a curve from one vertex to another that keeps clear of the rest, by trying a fan of them.
import { range } from 'd3';
import { around, between, distance, type Box, type Point } from '../shapes.ts';

export type Curve = readonly [Point, Point, Point, Point];

const CELL = 6;
const SAMPLES = 48;
const BENDS = [0, 25, -25, 50, -50, 80, -80, 120, -120, 170, -170];
/** For each unit of a curve's length. */
const COSTS = { free: 1, onArrow: 7, outside: 30, onVertex: 200 };

const isIn = ({ x, y, width, height }: Box, point: Point): boolean =>
  point[0] > x && point[0] < x + width && point[1] > y && point[1] < y + height;

const centreOf = ({ x, y, width, height }: Box): Point => [x + width / 2, y + height / 2];

const cellOf = ([x, y]: Point): number => Math.floor(x / CELL) * 100_000 + Math.floor(y / CELL);

/** De Casteljau's construction, with a parameter of its own in each round. */
function blossom([a, b, c, d]: Curve, r: number, s: number, t: number): Point {
  const middle = between(b, c, r);
  return between(between(between(a, b, r), middle, s), between(middle, between(c, d, r), s), t);
}

const pointsOn = (curve: Curve): Point[] =>
  range(SAMPLES + 1).map((i) => blossom(curve, i / SAMPLES, i / SAMPLES, i / SAMPLES));

/** The part of a curve that lies between two boxes. */
function clipped(curve: Curve, from: Box, to: Box): Curve {
  const points = pointsOn(curve);
  const edgeOf = (box: Box, inside: number, outside: number, rounds = 5): number => {
    const t = (inside + outside) / 2;
    if (rounds === 0) return t;
    return isIn(box, blossom(curve, t, t, t))
      ? edgeOf(box, t, outside, rounds - 1)
      : edgeOf(box, inside, t, rounds - 1);
  };
  const first = points.findIndex((point) => !isIn(from, point));
  const last = points.findLastIndex((point) => !isIn(to, point));
  const s = edgeOf(from, (first - 1) / SAMPLES, first / SAMPLES);
  const t = edgeOf(to, (last + 1) / SAMPLES, last / SAMPLES);
  return [blossom(curve, s, s, s), blossom(curve, s, s, t), blossom(curve, s, t, t), blossom(curve, t, t, t)];
}

function bent(from: Point, to: Point, firstBend: number, secondBend: number): Curve {
  const length = distance(from, to);
  const control = (part: number, bend: number): Point => {
    const [x, y] = between(from, to, part);
    return [x + (bend * (to[1] - from[1])) / length, y - (bend * (to[0] - from[0])) / length];
  };
  return [from, control(0.25, firstBend), control(0.75, secondBend), to];
}

/** Each link that it finds is in the way of the next. */
export function linkFinder(room: Box, vertices: readonly Box[], arrows: readonly Curve[]) {
  const costs = new Map<number, number>();
  const fill = ({ x, y, width, height }: Box, cost: number) => {
    for (const across of range(x, x + width + 1, CELL / 2))
      for (const down of range(y, y + height + 1, CELL / 2))
        costs.set(cellOf([across, down]), Math.max(cost, costs.get(cellOf([across, down])) ?? 0));
  };
  const occupy = (curve: Curve) => {
    for (const [x, y] of pointsOn(curve)) fill({ x: x - 3, y: y - 3, width: 6, height: 6 }, COSTS.onArrow);
  };
  for (const vertex of vertices) fill(vertex, COSTS.onVertex);
  arrows.forEach(occupy);

  return (from: Box, to: Box): Curve => {
    const ends = [around([from], CELL), around([to], CELL)];
    const costAt = (point: Point) => {
      const cost = costs.get(cellOf(point)) ?? (isIn(room, point) ? COSTS.free : COSTS.outside);
      return cost === COSTS.onVertex && ends.some((end) => isIn(end, point)) ? COSTS.free : cost;
    };
    let best = { cost: Infinity, curve: bent(centreOf(from), centreOf(to), 0, 0) };
    for (const first of BENDS) {
      for (const second of BENDS) {
        const curve = bent(centreOf(from), centreOf(to), first, second);
        const points = pointsOn(curve);
        // An arrow between neighbours needs some length to be seen.
        const seen = points.filter((point) => !ends.some((end) => isIn(end, point))).length;
        let cost = seen < SAMPLES / 5 ? 1000 : 0;
        for (let i = 1; i < points.length; i++)
          cost += distance(points[i - 1], points[i]) * costAt(points[i]);
        if (cost < best.cost) best = { cost, curve };
      }
    }
    // It starts under its vertex, whose corners are round.
    const link = clipped(best.curve, around([from], -CELL), to);
    occupy(link);
    return link;
  };
}
