import { orRefusal, InputError } from '../../cone/input-error.ts';
import { openCones } from '../../tower/leaves.ts';
import { applyMove } from '../../tower/play.ts';
import type { Goal, ShareMove, Tower } from '../../tower/tower.ts';
import { closingChoices } from '../midpoint/choices.ts';
import { sharesIn } from '../shares.ts';
import { isProgress, outlookOf } from './outlook.ts';

/** How many twins, and how many open cones, are looked at. */
const MOST_TRIED = 8;

function findNext(tower: Tower, goal: Goal): number | undefined {
  const isWorthwhile = (share: ShareMove) => {
    const next = orRefusal(() => applyMove(tower, share));
    return !(next instanceof InputError) && isProgress(outlookOf(tower, goal), outlookOf(next, goal));
  };
  const twin = [...sharesIn(tower).values()].slice(0, MOST_TRIED).find(isWorthwhile);
  if (twin) return twin.cone;
  const open = openCones(tower, goal).slice(-MOST_TRIED);
  const closable =
    open.length > 1 ? open.findLast((cone) => closingChoices(tower, cone).length > 0) : undefined;
  return (closable ?? open.at(-1))?.id;
}

const known: Record<Goal, WeakMap<Tower, number | undefined>> = {
  'second-order': new WeakMap(),
  'power-chain': new WeakMap(),
};

/** The cone to play next: a twin worth sharing, else one that needs no new variable, else the latest open one. */
export function nextCone(tower: Tower, goal: Goal): number | undefined {
  if (!known[goal].has(tower)) known[goal].set(tower, findNext(tower, goal));
  return known[goal].get(tower);
}
