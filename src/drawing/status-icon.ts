import type { Status } from '../tower/leaves.ts';
import type { Paint, Point, Shape } from './shapes.ts';

export const ICON_WIDTH = 22;

/** Around (0, 0). */
// prettier-ignore
const STROKES: Partial<Record<Status, { points: Point[]; stroke: Paint }>> = {
  finished: { points: [[-6, 1], [-2, 5], [6, -6]], stroke: 'good' },
  linear: { points: [[-6, 0], [6, 0]], stroke: 'good' },
  shared: { points: [[-5, 5], [5, -5], [-2, -5], [5, -5], [5, 2]], stroke: 'accent' },
  unused: { points: [[-5, -5], [5, 5], [0, 0], [5, -5], [-5, 5]], stroke: 'quiet' },
};

/** A ring, a tick and so on, so that colour is never the only sign. A cone that is played has none. */
export function statusIcon(status: Status, [x, y]: Point): Shape[] {
  if (status === 'open') return [{ kind: 'circle', at: [x, y], radius: 6, stroke: 'accent', thickness: 2.2 }];
  const icon = STROKES[status];
  if (!icon) return [];
  const points = icon.points.map(([dx, dy]): Point => [x + dx, y + dy]);
  return [{ kind: 'path', points, stroke: icon.stroke, thickness: 2.4 }];
}
