import { orRefusal, InputError } from '../cone/input-error.ts';
import { twinShares } from '../strategies/twins.ts';
import { applyMove } from '../tower/play.ts';
import type { ShareMove, Tower } from '../tower/tower.ts';

/** Trying a share walks the whole tower, so in a large one the refusal comes with the preview instead. */
const MOST_CHECKED = 5000;

const known = new WeakMap<Tower, ReadonlyMap<number, ShareMove>>();

/** By cone: the share that would remove it. */
export function sharesIn(tower: Tower): ReadonlyMap<number, ShareMove> {
  if (!known.has(tower)) {
    const all = twinShares(tower);
    const isLegal = (move: ShareMove) => !(orRefusal(() => applyMove(tower, move)) instanceof InputError);
    const legal = all.length * tower.cones.length > MOST_CHECKED ? all : all.filter(isLegal);
    // Of two twins, pointing out the younger is enough.
    const isYounger = ({ cone, twin }: ShareMove) =>
      twin < tower.cones[cone].base || !legal.some((other) => tower.cones[other.cone].base === twin);
    known.set(tower, new Map(legal.filter(isYounger).map((move) => [move.cone, move])));
  }
  return known.get(tower)!;
}
