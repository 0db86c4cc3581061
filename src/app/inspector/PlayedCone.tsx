import { RotateCcw } from 'lucide-react';
import { describeMove } from '../../game/describe.ts';
import type { Cone, Tower } from '../../tower/tower.ts';
import { Subscripted } from '../shared/Chip.tsx';
import { resetSubtree } from '../state/game.ts';
import { LeafOrderOf } from './LeafOrder.tsx';
import { WeightTable } from './WeightTable.tsx';

export function PlayedCone({ tower, cone }: { tower: Tower; cone: Cone }) {
  return (
    <div className="stack body">
      <p>
        <Subscripted>
          {cone.move ? `${describeMove(tower, cone.move)}.` : 'A share has left nothing that needs it.'}
        </Subscripted>
      </p>
      {cone.move && (
        <button type="button" onClick={() => resetSubtree(cone.id)}>
          <RotateCcw aria-hidden /> Reset this subtree
        </button>
      )}
      <WeightTable tower={tower} cone={cone} />
      <LeafOrderOf tower={tower} cone={cone} />
    </div>
  );
}
