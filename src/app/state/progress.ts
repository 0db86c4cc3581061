import { create } from 'zustand';
import { bestOf, MAX_STARS, readProgress, writeProgress, type Stars } from '../../game/progress.ts';
import { score } from '../../tower/leaves.ts';
import { isUntouched, levelNamed } from '../../game/levels/index.ts';
import { towerOf, useGame } from './game.ts';
import { parOf } from './par.ts';
import { recall, store } from './storage.ts';
import { useVerification } from './verification.ts';

export const useStars = create<Stars>(() => ({}));

/** All of them at par, one fewer for a cone more, and one for any tower. */
export const starsFor = (count: number, par: number): number =>
  Math.max(1, MAX_STARS - Math.max(0, count - par));

/** Takes in the stored stars, which another tab may have added to. */
export function mergeStars(stars: Stars = {}): void {
  useStars.setState(bestOf(bestOf(useStars.getState(), recall('progress', readProgress) ?? {}), stars), true);
}

export function award(level: string, stars: number): void {
  if (stars <= (useStars.getState()[level] ?? 0)) return;
  mergeStars({ [level]: stars });
  store('progress', writeProgress(useStars.getState()));
}

/** Stars are for the player's own last move, so a link to a finished level earns none. */
export function awardIfWon(): void {
  const game = useGame.getState();
  const verification = useVerification.getState();
  const level = levelNamed(game.position.level);
  const par = parOf(game.position);
  const isWon = verification.state === 'won' && verification.tower === towerOf(game);
  const isOwn = game.change === 'played' && !isUntouched(game.position);
  if (level && !level.dualsAt && par?.isSettled && isWon && isOwn)
    award(level.name, starsFor(score(towerOf(game)), par.count));
}
