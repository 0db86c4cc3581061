// The graph in its place, with its arrows.
import { max, sum } from 'd3';
import { CHIP_HEIGHT } from '../chip.ts';
import { around, arrowhead, between, type Box, type Point, type Shape } from '../shapes.ts';
import { linkFinder, type Curve } from './cross-link.ts';
import { spread, type Direction, type Vertex } from './graph.ts';
import type { Part, Size } from './part.ts';

/** An open cone has a wider fan of arrows, which needs more. */
const LEVEL_GAP = { least: 25, most: 56, forEachArrow: 8 };
const MOST_STRETCH = 1.35;
/** How far a cross link may swing out of the graph. */
const SWING = 12;

export interface GraphParts {
  readonly vertices: Part[];
  readonly arrows: Part[];
}

export interface GraphBlock extends Size {
  /** With its vertices further apart, as far as `room` allows. */
  loosened(room: Size): GraphBlock;
  place(x: number, y: number): GraphParts;
}

function treeCurve(from: Box, to: Box, direction: Direction): Curve {
  if (direction === 'down') {
    const start: Point = [from.x + from.width / 2, from.y + from.height];
    const end: Point = [to.x + to.width / 2, to.y];
    return [
      start,
      [between(start, end, 0.2)[0], start[1] + 12],
      [between(start, end, 0.9)[0], end[1] - 20],
      end,
    ];
  }
  const start: Point = [from.x + from.width, from.y + from.height / 2];
  const end: Point = [to.x, to.y + to.height / 2];
  return [
    start,
    [start[0] + 12, between(start, end, 0.2)[1]],
    [end[0] - 20, between(start, end, 0.9)[1]],
    end,
  ];
}

/** For a variable on both sides of its own inequality. It lies on a corner, where no other arrow ends. */
function loop({ x, y }: Box): Curve {
  return [
    [x + 6, y + 22],
    [x - 36, y + 22],
    [x - 24, y - 20],
    [x + 2, y + 2],
  ];
}

function arrow({ line }: Vertex, [start, first, second, end]: Curve, index: number): Part {
  const stroke = line!.isOpen ? 'accent' : 'quiet';
  const head = arrowhead(between(second, first, 0.08), end, stroke);
  const shapes = (): Shape[] => [
    {
      kind: 'path',
      points: [start],
      // The line ends inside the head, which keeps its tip sharp.
      curve: [first, second, between(head.points[1], head.points[2], 0.5)],
      stroke,
      thickness: 1.5,
      dashed: line!.isOpen,
    },
    head,
  ];
  const box = around([start, first, second, end].map(([x, y]) => ({ x, y, width: 1, height: 1 })));
  return { key: `arrow ${index}`, cone: line!.cone, box, shapes };
}

function arrowsOf(boxes: ReadonlyMap<Vertex, Box>, direction: Direction): Part[] {
  const curves = [...boxes].flatMap(([from, box]) =>
    from.children.map((child) => ({ from, curve: treeCurve(box, boxes.get(child)!, direction) })),
  );
  const linked = [...boxes].filter(([{ links }]) => links.length > 0);
  if (linked.length > 0) {
    const all = [...boxes.values()];
    const link = linkFinder(
      around(all, SWING),
      all,
      curves.map(({ curve }) => curve),
    );
    for (const [from, box] of linked)
      for (const to of from.links)
        curves.push({ from, curve: to === from ? loop(box) : link(box, boxes.get(to)!) });
  }
  return curves.map(({ from, curve }, i) => arrow(from, curve, i));
}

export function graphBlock(root: Vertex, direction: Direction): GraphBlock {
  const isDown = direction === 'down';
  const { nodes, start, breadth } = spread(root, direction);
  const levels: number[] = [];
  for (const { depth, data } of nodes)
    levels[depth] = Math.max(levels[depth] ?? 0, isDown ? CHIP_HEIGHT : data.stamp.width);
  const fan = max(nodes, ({ data }) => data.children.length)!;
  const leastGap = Math.min(LEVEL_GAP.most, LEVEL_GAP.least + LEVEL_GAP.forEachArrow * Math.max(0, fan - 2));
  const gaps = Math.max(1, levels.length - 1);

  function partsAt(left: number, top: number, gap: number, stretch: number): GraphParts {
    const starts = [0];
    for (const level of levels) starts.push(starts.at(-1)! + level + gap);
    const boxes = new Map<Vertex, Box>();
    for (const { x: across, depth, data } of nodes) {
      const { width, height } = data.stamp;
      const middle = starts[depth] + levels[depth] / 2;
      const place = (across - start) * stretch;
      const x = Math.round(left + (isDown ? place : middle) - width / 2);
      const y = Math.round(top + (isDown ? middle : place) - height / 2);
      boxes.set(data, { x, y, width, height });
    }
    const vertices = [...boxes].map(([{ stamp, line }, box], i) => ({
      key: `vertex ${i}`,
      cone: line?.cone,
      box,
      shapes: () => stamp.shapes(box.x, box.y),
    }));
    return { vertices, arrows: arrowsOf(boxes, direction) };
  }

  function spaced(gap: number, stretch: number): GraphBlock {
    const length = sum(levels) + gaps * gap;
    return {
      width: isDown ? breadth * stretch : length,
      height: isDown ? length : breadth * stretch,
      loosened({ width, height }) {
        const widest = Math.floor(((isDown ? height : width) - sum(levels)) / gaps);
        const broadest = (isDown ? width : height) / breadth;
        return spaced(
          Math.max(leastGap, Math.min(LEVEL_GAP.most, widest)),
          Math.max(1, Math.min(MOST_STRETCH, broadest)),
        );
      },
      place: (x, y) => partsAt(x, y, gap, stretch),
    };
  }
  return spaced(leastGap, 1);
}
