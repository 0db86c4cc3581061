// The moves that the inspector offers for one press. Each makes progress, so pressing any of them again and
// again ends, and with no more cones than powers of two would have taken from the same position.
import { orRefusal, InputError } from '../../cone/input-error.ts';
import { isFinished, isLeaf, openCones } from '../../tower/leaves.ts';
import { applyMoves } from '../../tower/play.ts';
import type { Cone, Goal, Tower } from '../../tower/tower.ts';
import { writeMoves } from '../moves.ts';
import { plainMove, shareOf, shortcuts, type LikelyKind, type LikelyMove } from './candidates.ts';
import { isProgress, outlookOf, type Outlook } from './outlook.ts';

export type { LikelyKind, LikelyMove };

const MOST_OFFERED = 4;

interface Tried {
  readonly likely: LikelyMove;
  readonly outlook: Outlook;
  /** Nothing that comes of the cone is open. */
  readonly finishes: boolean;
}

function tried(tower: Tower, cone: Cone, goal: Goal, likely: LikelyMove): Tried[] {
  const next = orRefusal(() => applyMoves(tower, likely.moves));
  if (next instanceof InputError) return [];
  return [{ likely, outlook: outlookOf(next, goal), finishes: openCones(next, goal, cone.id).length === 0 }];
}

const byMerit = (a: Tried, b: Tried): number =>
  Number(b.finishes) - Number(a.finishes) || a.outlook.cones - b.outlook.cones;

/** Of two with the same label or the same moves, the first. */
function distinct(all: readonly LikelyMove[]): LikelyMove[] {
  const written = all.map(({ moves }) => writeMoves(moves));
  return all.filter(({ label }, i) =>
    all.slice(0, i).every((earlier, j) => earlier.label !== label && written[j] !== written[i]),
  );
}

/** A share or a finishing move first, and then by the score that each leads to. `kinds` leaves out all others. */
export function likelyMoves(
  tower: Tower,
  cone: Cone,
  goal: Goal,
  kinds?: readonly LikelyKind[],
): LikelyMove[] {
  if (!isLeaf(cone)) return [];
  const isOpen = !isFinished(cone, goal);
  const now = outlookOf(tower, goal);
  const better = [...shareOf(tower, cone), ...(isOpen ? shortcuts(tower, cone, goal) : [])]
    .flatMap((likely) => tried(tower, cone, goal, likely))
    .filter(({ outlook }) => isProgress(now, outlook));
  // The plain move keeps the outlook as it is, and a tidy and an expansion are followed by a finished cone.
  const plain = isOpen ? tried(tower, cone, goal, plainMove(tower, cone, goal)) : [];
  const ranked = [...better, ...plain].sort(byMerit).map(({ likely }) => likely);
  return distinct(ranked.filter(({ kind }) => kinds?.includes(kind) ?? true)).slice(0, MOST_OFFERED);
}
