// A position seen from above: each variable that is still in the tower, at its monomial.
import { memoised } from '../../cone/memoised.ts';
import { leaves } from '../../tower/leaves.ts';
import { variableCount, type Cone, type Tower, type Variable } from '../../tower/tower.ts';
import { keyOf, placeOf, type Place } from './place.ts';

/** Each point has an exponent for every x, so the work grows with variables × entries. */
const MOST_EXPONENTS = 20_000;

export interface BoardPoint {
  readonly variable: Variable;
  readonly place: Place;
  /** The leaf that has this variable as its base. A corner has none. */
  readonly cone?: Cone;
}

export const fitsOnBoard = (tower: Tower): boolean =>
  variableCount(tower) * tower.alpha.length <= MOST_EXPONENTS;

/** The x's that have weight. No end can involve any other, since 2p − a would be negative there. */
export const cornersOf = (alpha: Place): Variable[] => [...alpha.keys()].filter((x) => alpha[x] > 0n);

/** Whether the simplex is a segment or a triangle. */
export const canBeDrawn = (alpha: Place): boolean => [2, 3].includes(cornersOf(alpha).length);

/** The corners, and then the other points, oldest first. */
export const pointsOf = memoised((tower: Tower): readonly BoardPoint[] => {
  const corners = cornersOf(tower.alpha).map((variable) => ({ variable, place: placeOf(tower, variable) }));
  const others = leaves(tower)
    .sort((a, b) => a.base - b.base)
    .map((cone) => ({ variable: cone.base, place: placeOf(tower, cone.base), cone }));
  return [...corners, ...others];
});

/** By the key of their place: the points that can be an end for nothing. A norm base is not among them. */
export function freeEnds(tower: Tower): Map<string, BoardPoint> {
  const ends = new Map<string, BoardPoint>();
  for (const point of pointsOf(tower)) {
    const key = keyOf(point.place);
    if (!point.cone?.norm && !ends.has(key)) ends.set(key, point);
  }
  return ends;
}
