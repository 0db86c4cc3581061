import { describeMove, lastStep } from '../../game/describe.ts';
import { Subscripted } from '../shared/Chip.tsx';
import { useGame, useTower } from '../state/game.ts';
import { MoveAlgebra } from './MoveAlgebra.tsx';

/** The algebra of the move that led to the tower on the screen. */
export function LastMove() {
  const tower = useTower();
  const played = useGame(({ position, at }) => position.moves[at - 1]?.cone);
  if (played === undefined) return null;
  const cone = lastStep(tower, played);
  return (
    <>
      <small className="last-move">
        <Subscripted>{`Last move: ${describeMove(tower, cone.move!)}`}</Subscripted>
      </small>
      <MoveAlgebra tower={tower} cone={cone} />
    </>
  );
}
