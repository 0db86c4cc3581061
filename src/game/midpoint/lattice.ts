import { lcm, sum } from '../../cone/weights.ts';
import { weightsOf, type Cone, type Tower } from '../../tower/tower.ts';
import { placeOf } from './place.ts';

export const FINEST = 12;

/** S: the sum of α in lowest terms. */
export const degreeOf = (tower: Tower): bigint => sum(weightsOf(tower.cones[0]));

/** The steps along a side: `fineness` · S, or more where that is needed to have this cone's point on a dot. */
export function stepsOf(tower: Tower, cone: Cone | undefined, fineness: number): bigint {
  const own = cone ? sum(placeOf(tower, cone.base)) : 1n;
  return lcm(degreeOf(tower), own) * BigInt(fineness);
}
