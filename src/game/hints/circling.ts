// A player goes in circles when the moves on one branch bring back a cone that it has had already.
import { ascending, coprime } from '../../cone/weights.ts';
import { openCones } from '../../tower/leaves.ts';
import { weightsOf, type Cone, type Goal, type Tower } from '../../tower/tower.ts';

/** A good midpoint game can meet the same weights twice, as (1, 2) does, so it takes a third time. */
const REPEATS = 2;
/** Further back than this, a repeat is no circle that a player could see. */
const MOST_LOOKED_AT = 12;

const shapeOf = (cone: Cone): string => `${cone.norm} ${coprime(weightsOf(cone)).toSorted(ascending)}`;

/** The nearest first. */
function ancestorsOf(tower: Tower, cone: Cone): Cone[] {
  const ancestors: Cone[] = [];
  for (
    let id = cone.parent;
    id !== undefined && ancestors.length < MOST_LOOKED_AT;
    id = tower.cones[id].parent
  )
    ancestors.push(tower.cones[id]);
  return ancestors;
}

function startOfCircle(tower: Tower, cone: Cone): Cone | undefined {
  const ancestors = ancestorsOf(tower, cone);
  const alike = ancestors.filter((other) => other.move?.rule !== 'tidy' && shapeOf(other) === shapeOf(cone));
  if (alike.length >= REPEATS) return alike.at(-1);
  // Expansions in a row do nothing that one could not.
  const other = ancestors.findIndex(({ move }) => move?.rule !== 'expand');
  const expansions = other < 0 ? ancestors : ancestors.slice(0, other);
  return expansions.length > REPEATS ? expansions.at(-1) : undefined;
}

/** The cone at which the circle began, if there is one. */
export function circleIn(tower: Tower, goal: Goal): Cone | undefined {
  const latest = openCones(tower, goal).slice(-MOST_LOOKED_AT);
  return latest.map((cone) => startOfCircle(tower, cone)).find(Boolean);
}
