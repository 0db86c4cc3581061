import type { Goal, Tower } from '../../tower/tower.ts';
import type { Drawing } from '../drawing.ts';
import { around } from '../shapes.ts';
import { layOutTower } from './layout.ts';

/** In the proportions of a slide. */
const PAGE = { width: 1100, height: 680, legible: 0, largest: 1 };
/** Cross links and loops swing out a little. */
const MARGIN = 12;

export function towerDrawing(tower: Tower, goal?: Goal): Drawing {
  const { lines, claim, arrows, vertices, bounds } = layOutTower(tower, goal, PAGE);
  const parts = [...lines, ...(claim ? [claim] : []), ...arrows, ...vertices];
  return {
    bounds: around([bounds], MARGIN),
    layers: parts.map((part) => ({ origin: [0, 0], shapes: part.shapes() })),
  };
}
