import { commit } from '../state/game.ts';
import { showView } from '../state/place.ts';
import { positionOf } from '../../game/levels/index.ts';
import type { Level } from '../../game/levels/level.ts';

export function startLevel(level: Level): void {
  commit(positionOf(level));
  showView('play');
}
