import { orRefusal, InputError } from '../cone/input-error.ts';
import { memoised } from '../cone/memoised.ts';
import { twinShares } from '../strategies/twins.ts';
import { applyMove } from '../tower/play.ts';
import type { ShareMove, Tower } from '../tower/tower.ts';

/** Trying a share walks the whole tower, so in a large one the refusal comes with the preview instead. */
const MOST_CHECKED = 5000;

/** By cone: the share that would remove it. */
export const sharesIn = memoised((tower: Tower): ReadonlyMap<number, ShareMove> => {
  const all = twinShares(tower);
  const isLegal = (move: ShareMove) => !(orRefusal(() => applyMove(tower, move)) instanceof InputError);
  const legal = all.length * tower.cones.length > MOST_CHECKED ? all : all.filter(isLegal);
  // Of two twins, pointing out the younger is enough.
  const isYounger = ({ cone, twin }: ShareMove) =>
    twin < tower.cones[cone].base || !legal.some((other) => tower.cones[other.cone].base === twin);
  return new Map(legal.filter(isYounger).map((move) => [move.cone, move]));
});
