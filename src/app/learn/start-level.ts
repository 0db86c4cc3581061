import { positionOf } from '../../game/levels/index.ts';
import type { Level } from '../../game/levels/level.ts';
import { commit } from '../state/game.ts';
import { showPicture, showView } from '../state/place.ts';

export function startLevel(level: Level): void {
  commit(positionOf(level));
  showPicture(level.picture ?? 'steps');
  showView('play');
}
