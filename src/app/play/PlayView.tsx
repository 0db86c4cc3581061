import './play.css';
import { Inspector } from '../inspector/Inspector.tsx';
import { useScreen } from '../state/place.ts';
import { Coach } from './Coach.tsx';
import { EmbedBar } from './EmbedBar.tsx';
import { PictureSwitch } from './PictureSwitch.tsx';
import { Stage } from './Stage.tsx';
import { Timeline } from './Timeline.tsx';

export function PlayView() {
  const { isPresenting, isEmbedded } = useScreen();
  const isBare = isPresenting || isEmbedded;
  return (
    <div className={`play ${isBare ? 'bare' : ''}`}>
      {!isBare && (
        <div className="stage-head">
          <Coach />
          <PictureSwitch />
        </div>
      )}
      <Stage />
      {!isBare && <Timeline />}
      {!isBare && <Inspector />}
      {isEmbedded && !isPresenting && <EmbedBar />}
    </div>
  );
}
