// All that is drawn between the cards: edges with their moves, frames around grids, and arrows to twins.
import { isLeaf } from '../../tower/leaves.ts';
import { resolve, type Tower } from '../../tower/tower.ts';
import { around, arrowhead, textWidth, type Box, type Paint, type Point, type Shape } from '../shapes.ts';
import { CAPTION } from './caption.ts';
import type { Group, Layout, Placed } from './layout.ts';
import { shareRoute } from './share-route.ts';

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
  const shapes: Shape[] = [
    {
      kind: 'path',
      points: [
        [from, bottom(parent)],
        [from, group.junction],
      ],
      curve: [
        [from, group.y - 8],
        [to, group.junction],
        [to, group.y],
      ],
      stroke: 'edge',
      thickness: 1.5,
    },
  ];
  const { x, y, width, height } = group;
  if (group.members.length > 1)
    shapes.push({ kind: 'rectangle', x, y, width, height, radius: 28, stroke: 'edge' });
  return { key: `edge ${group.members[0].cone.id}`, box: around([parent, group]), shapes };
}

function caption(placed: Placed, text: string, fill: Paint): Connection {
  const width = textWidth(text, CAPTION.size);
  const box = {
    x: middle(placed) - width / 2,
    y: bottom(placed) + CAPTION.gap,
    width,
    height: CAPTION.height,
  };
  const at: Point = [middle(placed), box.y + 17];
  const shapes: Shape[] = [
    // It hides the edge where that passes under the words.
    { kind: 'rectangle', ...box, x: middle(placed) - 3, width: 6, fill: 'paper' },
    { kind: 'text', at, text, size: CAPTION.size, fill, centred: true },
  ];
  return { key: `rule ${placed.cone.id}`, box, shapes };
}

function twinLink(layout: Layout, from: Placed, to: Placed): Connection {
  const points = shareRoute(layout, from, to);
  const shapes: Shape[] = [
    { kind: 'path', points, radius: 12, dashed: true, stroke: 'accent', thickness: 1.5 },
    arrowhead(points.at(-2)!, points.at(-1)!, 'accent'),
  ];
  const box = around(
    points.map(([x, y]) => ({ x, y, width: 0, height: 0 })),
    5,
  );
  return { key: `twin ${from.cone.id}`, box, shapes };
}

/** In the order of drawing. */
export function connectionsOf(tower: Tower, layout: Layout): Connection[] {
  const { cards, groups } = layout;
  const edges = groups.slice(1).map((group) => edge(cards.get(group.members[0].cone.parent!)!, group));
  const homes = new Map<number, Placed>();
  for (const placed of cards.values())
    if (!homes.has(placed.cone.base) || isLeaf(placed.cone)) homes.set(placed.cone.base, placed);

  const links: Connection[] = [];
  const captions: Connection[] = [];
  for (const placed of cards.values()) {
    const isShared = placed.card.status === 'shared';
    const home = isShared ? homes.get(resolve(tower, placed.cone.base)) : undefined;
    if (home) links.push(twinLink(layout, placed, home));
    if (placed.hidden > 0) captions.push(caption(placed, `${placed.hidden} folded`, 'accent'));
    else if (placed.caption) captions.push(caption(placed, placed.caption, isShared ? 'accent' : 'quiet'));
  }
  return [...edges, ...links, ...captions];
}
