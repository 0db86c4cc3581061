import { create } from 'zustand';
import { bestOf, MAX_STARS, readProgress, writeProgress, type Stars } from '../../game/progress.ts';
import { score } from '../../tower/leaves.ts';
import { isUntouched, levelNamed } from '../../game/levels/index.ts';
import { towerOf, useGame } from './game.ts';
import { onParChange, parOf } from './par.ts';
import { recall, storageName, store } from './storage.ts';
import { useVerdict } from './verdict.ts';

export const useStars = create<Stars>(() => ({}));

/** All of them at par, one fewer for a cone more, and one for any tower. */
export const starsFor = (count: number, par: number): number =>
  Math.max(1, MAX_STARS - Math.max(0, count - par));

function merge(stars: Stars = {}): void {
  useStars.setState(bestOf(bestOf(useStars.getState(), recall('progress', readProgress) ?? {}), stars), true);
}

export function award(level: string, stars: number): void {
  if (stars <= (useStars.getState()[level] ?? 0)) return;
  merge({ [level]: stars });
  store('progress', writeProgress(useStars.getState()));
}

function awardIfWon(): void {
  const game = useGame.getState();
  const verdict = useVerdict.getState();
  const level = levelNamed(game.position.level);
  const par = parOf(game.position);
  const isWon =
    verdict.state === 'won' &&
    verdict.tower === towerOf(game) &&
    verdict.goal === (level?.goal ?? 'second-order');
  if (level && !level.dualsAt && par?.isSettled && isWon && !isUntouched(game.position))
    award(level.name, starsFor(score(towerOf(game)), par.count));
}

export function followProgress(): void {
  merge();
  addEventListener('storage', ({ key }) => key === storageName('progress') && merge());
  useVerdict.subscribe(awardIfWon);
  onParChange(awardIfWon);
}
