import { RotateCcw } from 'lucide-react';
import type { Cone, Tower } from '../../tower/tower.ts';
import { Glossed } from '../shared/Glossed.tsx';
import { resetSubtree } from '../state/game.ts';
import { LeafOrderOf } from './LeafOrder.tsx';
import { MoveAlgebra } from './MoveAlgebra.tsx';
import { MoveText } from './MoveText.tsx';

/** A cone that offers no move: it is rewritten, finished or no longer needed. */
export function SettledCone({ tower, cone }: { tower: Tower; cone: Cone }) {
  const unplayed = cone.unused
    ? 'A share has left nothing that needs it.'
    : 'A solver takes this one as it is.';
  return (
    <div className="stack body">
      <p>
        {cone.move ? (
          <>
            <MoveText tower={tower} cone={cone} />:
          </>
        ) : (
          <Glossed>{unplayed}</Glossed>
        )}
      </p>
      {cone.move && (
        <>
          <MoveAlgebra tower={tower} cone={cone} />
          <button type="button" onClick={() => resetSubtree(cone.id)}>
            <RotateCcw aria-hidden /> Reset this subtree
          </button>
        </>
      )}
      <LeafOrderOf tower={tower} cone={cone} />
    </div>
  );
}
