import type { Goal, Tower } from '../../tower/tower.ts';
import { connectionsOf } from './connections.ts';
import { layOut } from './layout.ts';
import type { Drawing } from '../drawing.ts';

/** The whole tree, for an export. */
export function treeDrawing(tower: Tower, goal?: Goal): Drawing {
  const layout = layOut(tower, { goal });
  const between = connectionsOf(tower, layout).flatMap(({ shapes }) => shapes);
  const cards = [...layout.cards.values()].map(({ x, y, card }) => ({
    origin: [x, y] as const,
    shapes: card.shapes(),
  }));
  return { bounds: layout.bounds, layers: [{ origin: [0, 0], shapes: between }, ...cards] };
}
