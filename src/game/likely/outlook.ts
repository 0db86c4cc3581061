// How a position would end if the plain strategy took over: powers of two, or the chain for the second goal.
// A likely move must improve on this, which is why following likely moves always ends.
import { coprime, gapToPowerOfTwo, sum } from '../../cone/weights.ts';
import { powersOfTwoCount } from '../../strategies/powers-of-two.ts';
import { openCones, score } from '../../tower/leaves.ts';
import { merged } from '../../tower/rules/tidy.ts';
import { resolved, weightsOf, type Cone, type Goal, type Tower } from '../../tower/tower.ts';

export interface Outlook {
  /** The score at the end. */
  readonly cones: number;
  /** Those of them that are finished now. */
  readonly finished: number;
}

function plainCount(tower: Tower, cone: Cone, goal: Goal): number {
  const terms = merged(resolved(tower, cone).terms);
  if (goal === 'power-chain') return Math.max(terms.length - 1, Number(cone.norm));
  const weights = coprime(weightsOf({ terms }));
  // A base that is on the left already takes the expansion into its own entry.
  const at = terms.findIndex((term) => term.variable === cone.base);
  const expanded = at < 0 ? weights : weights.with(at, weights[at] + gapToPowerOfTwo(sum(weights)));
  return powersOfTwoCount(expanded, cone.norm);
}

export function outlookOf(tower: Tower, goal: Goal): Outlook {
  const open = openCones(tower, goal);
  const finished = score(tower) - open.length;
  return { cones: open.reduce((total, cone) => total + plainCount(tower, cone, goal), finished), finished };
}

/** Fewer cones at the end, or as many with more of them finished. Neither can go on for ever. */
export const isProgress = (before: Outlook, after: Outlook): boolean =>
  after.cones < before.cones || (after.cones === before.cones && after.finished > before.finished);
