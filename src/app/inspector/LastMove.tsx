import { lastStep } from '../../game/describe.ts';
import { useGame, useTower } from '../state/game.ts';
import { MoveAlgebra } from './MoveAlgebra.tsx';
import { MoveText } from './MoveText.tsx';

/** The algebra of the move that led to the tower on the screen. */
export function LastMove() {
  const tower = useTower();
  const played = useGame(({ position, at }) => position.moves[at - 1]?.cone);
  if (played === undefined) return null;
  const cone = lastStep(tower, played);
  return (
    <>
      <small className="last-move">
        Last move: <MoveText tower={tower} cone={cone} />
      </small>
      <MoveAlgebra tower={tower} cone={cone} />
    </>
  );
}
