import { isPowerOfTwo, sum } from '../../cone/weights.ts';
import { isFinished } from '../../tower/leaves.ts';
import { applyMove } from '../../tower/play.ts';
import { weightsOf, type Cone, type Move, type SplitMove, type Tower } from '../../tower/tower.ts';
import { twinShares } from '../../strategies/twins.ts';
import type { Choice } from '../midpoint/choices.ts';

function splitIdea(tower: Tower, move: SplitMove, made: readonly Cone[], next: Tower): string {
  const parts = made.slice(0, -1);
  const rest = made.at(-1)!;
  const cone = tower.cones[move.cone];
  if (twinShares(next).some((share) => parts.some((part) => part.id === share.cone)))
    return 'A split can make a twin of a variable that is there already, and a twin is shared for nothing.';
  if (isFinished(rest))
    return 'Cut a cone into two halves of equal weight: the cone that joins them is finished.';
  if (!parts.every((part) => isFinished(part)))
    return 'Split off a group of weights that makes a cheap cone of its own, and leaves a simpler one behind.';
  if (move.parts[0].every(({ entry, weight }) => weight.equals(cone.terms[entry].weight)))
    return 'Two equal weights can be joined by one finished cone, and become one weight.';
  return 'Pair two weights by the same amount of each. That is one finished cone, and the rest gets simpler.';
}

/** What a move is after, without saying where it is played or by how much. */
export function ideaBehind(tower: Tower, move: Move): string {
  const next = applyMove(tower, move);
  const made = next.cones.slice(tower.cones.length);
  switch (move.rule) {
    case 'tidy':
      return 'A cone is easier to read once it is tidy: no zeros, and each variable once.';
    case 'share':
      return 'Two variables stand for the same product, so one of their cones can go.';
    case 'split':
      return splitIdea(tower, move, made, next);
    case 'expand':
      return isPowerOfTwo(sum(weightsOf(made.at(-1)!)))
        ? 'A sum that is a power of two can be halved all the way down. Expanding can make it one.'
        : 'Give a base some weight on its own left-hand side, so that it can be paired like any variable.';
  }
}

/** The same for a choice in the midpoint game. */
export function ideaBehindChoice({ cost, ends }: Choice): string {
  if (cost === 0)
    return 'One open point lies midway between two that are there already, so it closes for free.';
  if (cost === 1)
    return 'Put a point midway between one that is there already and a new one. That adds only one.';
  return ends.some((end) => end.between)
    ? 'Put a point midway between two new ones, so that one of those can then be closed for free.'
    : 'Put a point midway between two new ones. They pay off later, as ends that other points can use too.';
}
