import { lastStep } from '../../game/describe.ts';
import type { Scene } from '../../game/talk/talk.ts';
import { MoveText } from '../inspector/MoveText.tsx';
import { useGame, useTower } from '../state/game.ts';
import { usePicture } from '../state/place.ts';
import { useStrategist } from '../state/strategist.ts';
import { useTalk } from '../state/talk.ts';
import { useIsWon } from '../state/verification.ts';
import { ProofLine } from './ProofLine.tsx';

function MoveLine({ scene }: { scene?: Scene }) {
  const tower = useTower();
  const last = useGame(({ position, at }) => position.moves[at - 1]);
  const isWorking = useStrategist((strategist) => strategist.isWorking);
  const isInPoints = usePicture() === 'points';
  const hasArrivedWhole = useGame(({ hasStepped }) => !hasStepped);
  // Its last move may be far from the part that is in view.
  if (last && hasArrivedWhole) return null;
  if (last)
    return (
      <>
        <MoveText tower={tower} cone={isInPoints ? lastStep(tower, last.cone) : tower.cones[last.cone]} />.
      </>
    );
  if (isWorking) return 'Working…';
  return scene?.steps === false ? null : 'Press → for the first move.';
}

/** Under the stage: the move that was just made, or what the finished tower is. */
export function Footer({ scene }: { scene?: Scene }) {
  const isWon = useIsWon();
  const isWhole = usePicture() === 'tower' && isWon;
  const isLast = useTalk(({ talk }) => scene !== undefined && talk?.scenes.at(-1) === scene);
  if (scene?.proves && isWon && (isWhole || !scene.steps)) {
    return (
      <p className="footer">
        <ProofLine key={scene.link} isLast={isLast} />
      </p>
    );
  }
  return (
    <p className="footer">
      {isWhole ? 'Together, these say exactly what the cone says.' : <MoveLine scene={scene} />}{' '}
      {isWon && <strong className="good">Verified.</strong>} {isWhole && isLast && 'The end.'}
    </p>
  );
}
