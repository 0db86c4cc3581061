// Whole towers that are known for the α on the screen. A search from a position on one of them must match it.
import { gameAt, type Moment } from '../../game/position.ts';
import type { SearchRequest } from '../engine/jobs/play.ts';
import { restOf, toWire } from '../engine/wire.ts';
import { parOf } from './par.ts';

export function requestFrom(
  moment: Moment,
  lines: readonly string[] = [],
): SearchRequest & { known: string[] } {
  const game = toWire(gameAt(moment));
  const par = parOf(moment.position);
  const all = [...lines, par?.moves];
  const known = all.flatMap((line) => (line === undefined ? [] : (restOf(line, game.moves) ?? [])));
  return { game, goal: moment.position.goal, below: 0, known, bound: par?.bound };
}
