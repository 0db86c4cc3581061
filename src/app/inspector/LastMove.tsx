import { describeMove } from '../../game/describe.ts';
import { Subscripted } from '../shared/Chip.tsx';
import { useGame, useTower } from '../state/game.ts';
import { MoveAlgebra } from './MoveAlgebra.tsx';

/** The algebra of the move that led to the tower on the screen. */
export function LastMove() {
  const tower = useTower();
  const played = useGame(({ position, at }) => position.moves[at - 1]?.cone);
  if (played === undefined) return null;
  const last = tower.cones[played];
  const parent = tower.cones[last.parent ?? 0];
  // A twin that was split off only to be shared is best told as that split.
  const isOneStep = last.move?.rule === 'share' && parent.children.includes(tower.cones.length - 1);
  const cone = isOneStep && parent.move?.rule === 'split' ? parent : last;
  return (
    <>
      <small className="last-move">
        <Subscripted>{`Last move: ${describeMove(tower, cone.move!)}`}</Subscripted>
      </small>
      <MoveAlgebra tower={tower} cone={cone} />
    </>
  );
}
