// All that is drawn between the cards: edges, the names of rules, frames around grids, and links to twins.
import { isLeaf } from '../../tower/leaves.ts';
import { labelOf } from '../../tower/names.ts';
import { resolve, type Tower } from '../../tower/tower.ts';
import { ruleLabel } from '../../game/describe.ts';
import type { Group, Layout, Placed } from './layout.ts';
import { around, textWidth, type Box, type Paint, type Point, type Shape } from '../shapes.ts';

const LABEL_SIZE = 14;
const LABEL_HEIGHT = 19;
const REACH = 42;

export interface Connection {
  readonly key: string;
  readonly box: Box;
  readonly shapes: readonly Shape[];
}

const middle = (box: Box): number => box.x + box.width / 2;
const bottom = (box: Box): number => box.y + box.height;

function edge(parent: Placed, group: Group): Connection {
  const from = middle(parent);
  const to = middle(group);
  const bend = (group.junction + group.y) / 2;
  const shapes: Shape[] = [
    {
      kind: 'path',
      points: [
        [from, bottom(parent)],
        [from, group.junction - 6],
      ],
      curve: [
        [from, bend + 6],
        [to, bend - 12],
        [to, group.y],
      ],
      stroke: 'edge',
      thickness: 1.5,
    },
  ];
  const { x, y, width, height } = group;
  if (group.members.length > 1)
    shapes.push({ kind: 'rectangle', x, y, width, height, radius: 20, stroke: 'edge' });
  return { key: `edge ${group.members[0].cone.id}`, box: around([parent, group]), shapes };
}

function caption(placed: Placed, text: string, fill: Paint): Connection {
  const width = textWidth(text, LABEL_SIZE) + 6;
  const box = { x: middle(placed) - width / 2, y: bottom(placed) + 5, width, height: LABEL_HEIGHT };
  const at: Point = [middle(placed), box.y + 14];
  const shapes: Shape[] = [
    { kind: 'rectangle', ...box, radius: 9, fill: 'paper' },
    { kind: 'text', at, text, size: LABEL_SIZE, fill, centred: true },
  ];
  return { key: `rule ${placed.cone.id}`, box, shapes };
}

/** Leaves and arrives through the gaps between rows, off centre, where no edge runs. */
function twinLink(from: Placed, to: Placed): Connection {
  const port = (box: Box, other: Box, way: number): Point => [
    middle(box) + (middle(other) >= middle(box) ? 1 : -1) * (box.width / 2 - 16),
    way > 0 ? bottom(box) : box.y,
  ];
  const leaving = to.y < from.y ? -1 : 1;
  const arriving = to.y > from.y ? -1 : 1;
  const start = port(from, to, leaving);
  const end = port(to, from, arriving);
  const style = { stroke: 'accent', thickness: 1.5 } as const;
  const barb = (dx: number): Point => [end[0] + dx, end[1] + arriving * 8];
  const shapes: Shape[] = [
    {
      kind: 'path',
      points: [start],
      curve: [[start[0], start[1] + leaving * REACH], [end[0], end[1] + arriving * REACH], end],
      dashed: true,
      ...style,
    },
    { kind: 'path', points: [barb(-5), end, barb(5)], ...style },
  ];
  return { key: `twin ${from.cone.id}`, box: around([from, to], REACH), shapes };
}

/** In the order of drawing. */
export function connectionsOf(tower: Tower, { cards, groups }: Layout): Connection[] {
  const edges = groups.slice(1).map((group) => edge(cards.get(group.members[0].cone.parent!)!, group));
  const inGrid = new Set(groups.flatMap(({ members }) => (members.length > 1 ? members : [])));
  const homes = new Map<number, Placed>();
  for (const placed of cards.values())
    if (!homes.has(placed.cone.base) || isLeaf(placed.cone)) homes.set(placed.cone.base, placed);

  const links: Connection[] = [];
  const captions: Connection[] = [];
  for (const placed of cards.values()) {
    const { move, base } = placed.cone;
    if (move?.rule === 'share') {
      const twin = resolve(tower, base);
      if (homes.has(twin)) links.push(twinLink(placed, homes.get(twin)!));
      const text = `share: ${labelOf(tower, base)} = ${labelOf(tower, twin)}`;
      if (!inGrid.has(placed)) captions.push(caption(placed, text, 'accent'));
    } else if (placed.hidden > 0) captions.push(caption(placed, `${placed.hidden} folded`, 'accent'));
    else if (move) captions.push(caption(placed, ruleLabel(move), 'quiet'));
  }
  return [...edges, ...links, ...captions];
}
