import { useMemo } from 'react';
import { sum } from '../../cone/weights.ts';
import { currentLabel, shortList } from '../../game/describe.ts';
import { suggestionsFor, type Suggestion } from '../../strategies/hints/suggestions.ts';
import { weightsOf, type Cone, type Goal, type Move, type Tower } from '../../tower/tower.ts';
import { Subscripted } from '../shared/Chip.tsx';
import { play } from '../state/game.ts';

const LONGEST_NUMBER = 7;

function titleOf(tower: Tower, cone: Cone, { idea, move }: Suggestion): string {
  if (move.rule === 'expand') {
    const total = String(sum(weightsOf(cone)) + move.by.n);
    return total.length > LONGEST_NUMBER ? 'Expand to a power of two' : `Expand to ${total}`;
  }
  if (move.rule !== 'split') return 'Tidy';
  const names = shortList(
    move.parts[0].map(({ entry }) => currentLabel(tower, cone.terms[entry].variable)),
    4,
  );
  if (idea === 'twin') return `Make a twin from ${names}`;
  if (idea === 'half') return 'Split in half';
  if (idea === 'odd') return move.parts.length > 1 ? 'Pair all odd weights' : 'Pair the odd weights';
  return `Split off ${names}`;
}

interface Props {
  readonly tower: Tower;
  readonly cone: Cone;
  readonly goal: Goal;
  /** The move under the pointer or the focus, for the preview. */
  onGlance(move?: Move): void;
}

export function LikelyMoves({ tower, cone, goal, onGlance }: Props) {
  const suggestions = useMemo(() => suggestionsFor(tower, cone, goal), [tower, cone, goal]);
  if (suggestions.length === 0) return null;
  return (
    <div
      className="row likely"
      role="group"
      aria-label="Likely moves"
      onPointerLeave={() => onGlance()}
      onBlur={() => onGlance()}
    >
      <small aria-hidden>Likely</small>
      {suggestions.map((suggestion, i) => (
        <button
          key={i}
          type="button"
          // Not on entering: after a move, a new button may appear under a pointer that is at rest.
          onPointerMove={() => onGlance(suggestion.move)}
          onFocus={() => onGlance(suggestion.move)}
          onClick={() => play(suggestion.move)}
        >
          <Subscripted>{titleOf(tower, cone, suggestion)}</Subscripted>
        </button>
      ))}
    </div>
  );
}
