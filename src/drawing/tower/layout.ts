// The Tower picture: the inequalities beside their graph, or above it. Of all the ways to arrange them,
// it takes the one that can be drawn largest in its frame.
import { range } from 'd3';
import type { Goal, Tower } from '../../tower/tower.ts';
import type { Frame } from '../frame.ts';
import { around, type Box } from '../shapes.ts';
import { graphBlock, type GraphBlock, type GraphParts } from './graph-block.ts';
import { graphOf, type Vertex } from './graph.ts';
import { headingOf, type HeadingParts } from './heading.ts';
import { linesOf, type Line } from './lines.ts';
import { listOf, type PlacedLine } from './list.ts';
import type { Block, Part, Size } from './part.ts';

const MARGIN = 12;
const GAP = { beside: 40, below: 22 };
const MOST_COLUMNS = 6;
/** The plainest arrangement is kept unless another is this much larger. */
const WORTH_A_CHANGE = 1.04;

export interface TowerLayout extends GraphParts {
  /** The power cone, if it has been rewritten, and then the list. */
  readonly lines: readonly PlacedLine[];
  readonly claim?: Part;
  readonly bounds: Box;
}

interface Arrangement {
  readonly heading?: Block<HeadingParts>;
  readonly list: Block<PlacedLine[]>;
  readonly graph: GraphBlock;
  /** Where the graph is: beside the heading and the list, beside the list under the heading, or below both. */
  readonly side: 'beside' | 'under the heading' | 'below';
}

/** The boxes of the three blocks. One that is smaller than its neighbour is centred, if the whole is in view. */
function boxesOf({ heading, list, graph, side }: Arrangement, isWhole = true) {
  const head = heading ?? { width: 0, height: 0 };
  const at = ({ width, height }: Size, x: number, y: number) => ({
    x: Math.round(x),
    y: Math.round(y),
    width,
    height,
  });
  const slack = (room: number, taken: number) => (isWhole ? Math.max(0, room - taken) / 2 : 0);
  if (side === 'under the heading') {
    const width = list.width + GAP.beside + graph.width;
    return {
      heading: at(head, (width - head.width) / 2, 0),
      list: at(list, 0, head.height + slack(graph.height, list.height)),
      graph: at(graph, list.width + GAP.beside, head.height + slack(list.height, graph.height)),
    };
  }
  const width = Math.max(head.width, list.width);
  const height = head.height + list.height;
  const top = side === 'beside' ? slack(graph.height, height) : 0;
  return {
    heading: at(head, (width - head.width) / 2, top),
    list: at(list, (width - list.width) / 2, top + head.height),
    graph:
      side === 'beside'
        ? at(graph, width + GAP.beside, slack(height, graph.height))
        : at(graph, isWhole ? (width - graph.width) / 2 : 0, height + GAP.below),
  };
}

const boundsOf = (arrangement: Arrangement): Box => around(Object.values(boxesOf(arrangement)), MARGIN);

function scaleOf(arrangement: Arrangement, frame: Frame): number {
  const { width, height } = boundsOf(arrangement);
  return Math.min(frame.largest, frame.width / width, frame.height / height);
}

/** The plainest first. */
function arrangementsOf(tower: Tower, lines: readonly Line[], root: Vertex): Arrangement[] {
  const graphs = [graphBlock(root, 'down'), graphBlock(root, 'right')];
  const lists = range(1, MOST_COLUMNS + 1).map((columns) => listOf(lines, columns));
  const [narrow, wide] = [false, true].map((isOneLine) => headingOf(tower, lines, isOneLine));
  const frames = [
    { heading: narrow, side: 'beside' },
    { heading: wide, side: 'under the heading' },
    { heading: narrow, side: 'below' },
    { heading: wide, side: 'below' },
  ] as const;
  return frames.flatMap((frame) =>
    graphs.flatMap((graph) => lists.map((list) => ({ ...frame, graph, list }))),
  );
}

/** Too large to be seen whole: a list that leaves most of the frame to the top of the graph. */
function forPanning(all: readonly Arrangement[], root: Vertex, frame: Frame): Arrangement {
  const beside = all.filter(({ side }) => side === 'beside');
  const narrow = beside.findLast(({ list }) => list.width * frame.legible < frame.width / 3) ?? beside[0];
  return { ...narrow, graph: graphBlock(root, 'outline') };
}

/** The room that the graph could take without making the whole smaller. */
function roomOf(arrangement: Arrangement, frame: Frame): Size {
  const scale = scaleOf(arrangement, frame);
  const boxes = boxesOf(arrangement);
  const isBelow = arrangement.side === 'below';
  const above = arrangement.side === 'under the heading' ? boxes.heading.height : 0;
  return {
    width: frame.width / scale - 4 * MARGIN - (isBelow ? 0 : boxes.graph.x),
    height: frame.height / scale - 2 * MARGIN - (isBelow ? boxes.graph.y : above),
  };
}

function chosen(all: readonly Arrangement[], frame: Frame): Arrangement | undefined {
  const scales = all.map((arrangement) => scaleOf(arrangement, frame));
  const largest = Math.max(...scales);
  return all.find((_, i) => scales[i] >= Math.max(frame.legible, largest / WORTH_A_CHANGE));
}

export function layOutTower(tower: Tower, goal: Goal | undefined, frame: Frame): TowerLayout {
  const lines = linesOf(tower, goal);
  const root = graphOf(tower, lines);
  const all = arrangementsOf(tower, lines, root);
  const whole = chosen(all, frame);
  const arrangement = whole
    ? { ...whole, graph: whole.graph.loosened(roomOf(whole, frame)) }
    : forPanning(all, root, frame);
  const boxes = boxesOf(arrangement, whole !== undefined);
  const heading = arrangement.heading?.place(boxes.heading.x, boxes.heading.y);
  const listed = arrangement.list.place(boxes.list.x, boxes.list.y);
  return {
    lines: heading ? [heading.line, ...listed] : listed,
    claim: heading?.claim,
    ...arrangement.graph.place(boxes.graph.x, boxes.graph.y),
    bounds: around(Object.values(boxes), MARGIN),
  };
}
