import type { Goal, Tower } from '../../tower/tower.ts';
import { connectionsOf } from './connections.ts';
import { layOut } from './layout.ts';
import type { Box, Point, Shape } from '../shapes.ts';

export interface Drawing {
  readonly bounds: Box;
  /** In the order of drawing, each with the origin of its shapes. */
  readonly layers: readonly { readonly origin: Point; readonly shapes: readonly Shape[] }[];
}

/** The whole tree, for an export. */
export function drawingOf(tower: Tower, goal?: Goal): Drawing {
  const layout = layOut(tower, { goal });
  const between = connectionsOf(tower, layout).flatMap(({ shapes }) => shapes);
  const cards = [...layout.cards.values()].map(({ x, y, card }) => ({
    origin: [x, y] as const,
    shapes: card.shapes(),
  }));
  return { bounds: layout.bounds, layers: [{ origin: [0, 0], shapes: between }, ...cards] };
}
