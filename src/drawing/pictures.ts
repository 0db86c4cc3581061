import type { Picture } from '../game/link.ts';
import type { Goal, Tower } from '../tower/tower.ts';
import type { Drawing } from './drawing.ts';
import { pointsDrawing } from './points/drawing.ts';
import { towerDrawing } from './tower/drawing.ts';
import { treeDrawing } from './tree/drawing.ts';

const DRAWINGS: Record<Picture, (tower: Tower, goal?: Goal) => Drawing> = {
  steps: treeDrawing,
  tower: towerDrawing,
  points: pointsDrawing,
};

/** Throws an InputError if this tower has no such picture. */
export const drawingOf = (tower: Tower, goal?: Goal, picture: Picture = 'steps'): Drawing =>
  DRAWINGS[picture](tower, goal);
