import './play.css';
import { Inspector } from '../inspector/Inspector.tsx';
import { useScreen } from '../state/place.ts';
import { Coach } from './Coach.tsx';
import { PictureSwitch } from './PictureSwitch.tsx';
import { Stage } from './Stage.tsx';
import { Timeline } from './Timeline.tsx';

export function PlayView() {
  const isPresenting = useScreen((screen) => screen.isPresenting);
  return (
    <div className="play">
      <div className="stage-head">
        {!isPresenting && <Coach />}
        <PictureSwitch />
      </div>
      <Stage />
      {!isPresenting && <Timeline />}
      {!isPresenting && <Inspector />}
    </div>
  );
}
