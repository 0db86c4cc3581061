import './play.css';
import './layout.css';
import { Inspector } from '../inspector/Inspector.tsx';
import { usePicture, useScreen } from '../state/place.ts';
import { useIsWon } from '../state/verification.ts';
import { Coach } from './Coach.tsx';
import { EmbedBar } from './EmbedBar.tsx';
import { PictureSwitch } from '../tree/PictureSwitch.tsx';
import { Stage } from './Stage.tsx';
import { Timeline } from './Timeline.tsx';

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
