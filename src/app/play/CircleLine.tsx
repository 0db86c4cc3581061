import { RefreshCw } from 'lucide-react';
import { shortTuple } from '../../game/describe.ts';
import { weightsOf, type Cone } from '../../tower/tower.ts';
import { resetSubtree } from '../state/game.ts';

export function CircleLine({ start }: { start: Cone }) {
  return (
    <>
      <RefreshCw aria-hidden />
      <p role="status">
        <strong>You are going in circles:</strong> these moves have brought {shortTuple(weightsOf(start))} no
        nearer to its end.{' '}
        <button type="button" className="link" onClick={() => resetSubtree(start.id)}>
          Take them back
        </button>
      </p>
    </>
  );
}
