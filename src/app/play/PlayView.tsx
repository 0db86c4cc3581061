import './play.css';
import './layout.css';
import { afterFirstPicture } from '../shared/after-first-picture.tsx';
import { usePicture, useScreen } from '../state/place.ts';
import { useIsWon } from '../state/verification.ts';
import { Coach } from './Coach.tsx';
import { EmbedBar } from './EmbedBar.tsx';
import { PictureSwitch } from '../tree/PictureSwitch.tsx';
import { Stage } from './Stage.tsx';

const Timeline = afterFirstPicture(
  async () => (await import('./Timeline.tsx')).Timeline,
  <div className="timeline" />,
);
const Inspector = afterFirstPicture(
  async () => (await import('../inspector/Inspector.tsx')).Inspector,
  <div className="inspector" />,
);

export function PlayView() {
  const { isPresenting, isEmbedded } = useScreen();
  const picture = usePicture();
  const isWon = useIsWon();
  if (isPresenting || isEmbedded) {
    return (
      <div className="play bare">
        <Stage />
        {!isPresenting && <EmbedBar />}
      </div>
    );
  }
  return (
    <div className={`play workspace ${picture === 'steps' && !isWon ? '' : 'needs-height'}`}>
      <Coach />
      <div className="board">
        <PictureSwitch />
        <Stage />
        <Timeline />
      </div>
      <Inspector />
    </div>
  );
}
