// Any way to finish a tower, told again as choices in the midpoint game. Nobody could guess a split by
// (3, 3/2, 6), but "put z midway between these two points" can be seen.
import { orRefusal, InputError } from '../../cone/input-error.ts';
import { isFinished, leaves, openCones, score } from '../../tower/leaves.ts';
import { Line } from '../../tower/play.ts';
import { resolved, withoutZeros, type Move, type Tower } from '../../tower/tower.ts';
import { fitsOnBoard } from '../midpoint/board.ts';
import { playMidpoint } from '../midpoint/moves.ts';
import { keyOf, placeOf, type Place } from '../midpoint/place.ts';
import { nextCone } from '../likely/next-cone.ts';

const MOST_CONES = 40;

export interface Midpoints {
  /** The first choice: a cone, one of its ends, and the moves that this comes to. */
  readonly cone: number;
  readonly end: Place;
  readonly moves: readonly Move[];
  /** The moves of all the choices. */
  readonly line: readonly Move[];
}

/** By the key of each point of a finished tower: one of the two that it lies between. */
function endsIn(tower: Tower): Map<string, Place> {
  const ends = new Map<string, Place>();
  for (const cone of leaves(tower).filter((leaf) => isFinished(leaf))) {
    const [a, b] = withoutZeros(resolved(tower, cone).terms).map(({ variable }) => placeOf(tower, variable));
    if (b && keyOf(a) !== keyOf(b)) ends.set(keyOf(placeOf(tower, cone.base)), a);
  }
  return ends;
}

/** Choices that lead from `tower` to the points of `finished`, with no more cones, if there are such. */
export function asMidpoints(tower: Tower, finished: Tower): Midpoints | undefined {
  if (score(finished) > MOST_CONES || !fitsOnBoard(finished)) return undefined;
  const ends = endsIn(finished);
  const line = new Line(tower);
  let first: Omit<Midpoints, 'line'> | undefined;
  while (openCones(line.tower).length > 0) {
    const open = openCones(line.tower);
    const next = nextCone(line.tower, 'second-order');
    const cone = open.find(({ id }) => id === next) ?? open[0];
    const end = ends.get(keyOf(placeOf(line.tower, cone.base)));
    const choice = end && orRefusal(() => playMidpoint(line.tower, cone, end));
    if (!end || !choice || choice instanceof InputError) return undefined;
    if (score(choice.tower) > score(finished)) return undefined;
    first ??= { cone: cone.id, end, moves: choice.moves };
    for (const move of choice.moves) line.play(move);
  }
  return first && { ...first, line: line.moves };
}

/** Splits and expansions are plain enough. A line that has to aim at twins is better seen as midpoints. */
export const isBetterAsMidpoints = (finish: readonly Move[]): boolean =>
  finish[0]?.rule !== 'share' && finish.some((move) => move.rule === 'share');
