import { useMemo } from 'react';
import { levelNamed } from '../../game/levels/index.ts';
import { likelyMoves, type LikelyKind, type LikelyMove } from '../../game/likely/likely-moves.ts';
import type { Cone, Tower } from '../../tower/tower.ts';
import { Subscripted } from '../shared/Chip.tsx';
import { play, useGame, usePosition } from '../state/game.ts';

const NONE: readonly LikelyKind[] = [];

interface Props {
  readonly tower: Tower;
  readonly cone: Cone;
  /** The move under the pointer or the focus, for the preview. */
  onGlance(likely?: LikelyMove): void;
}

export function LikelyMoves({ tower, cone, onGlance }: Props) {
  const { goal, level } = usePosition();
  const isBegun = useGame(({ at }) => at > 0);
  // In a level the first move is always the player's own, so that none falls to blind pressing.
  const kinds = level ? (isBegun && levelNamed(level)?.likely) || NONE : undefined;
  const offered = useMemo(() => likelyMoves(tower, cone, goal, kinds), [tower, cone, goal, kinds]);
  if (offered.length === 0) return null;
  return (
    <div
      className="row likely"
      role="group"
      aria-label="Likely moves"
      onPointerLeave={() => onGlance()}
      onBlur={() => onGlance()}
    >
      <small aria-hidden>Likely</small>
      {offered.map((likely, i) => (
        <button
          key={likely.label}
          // The focus passes to the button with this id after the move.
          id={`likely-${i}`}
          type="button"
          // Not on entering: after a move, a new button may appear under a pointer that is at rest.
          onPointerMove={() => onGlance(likely)}
          onFocus={({ target }) => target.matches(':focus-visible') && onGlance(likely)}
          onClick={() => play(...likely.moves)}
        >
          <Subscripted>{likely.label}</Subscripted>
        </button>
      ))}
    </div>
  );
}
