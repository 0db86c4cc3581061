import './present.css';
import { shortTuple } from '../../game/describe.ts';
import { usePosition } from '../state/game.ts';
import { usePlace, useScreen } from '../state/place.ts';
import { isOwnProblem } from '../state/solving.ts';
import { useScene, useTalk } from '../state/talk.ts';
import { Audience } from './Audience.tsx';
import { CaptionText } from './CaptionText.tsx';
import { Controls } from './Controls.tsx';
import { Count } from './Count.tsx';
import { Footer } from './Footer.tsx';
import { resumeTalk } from './presenter.ts';

function DetourLine({ scene }: { scene: number }) {
  return (
    <p className="quiet">
      A detour. Step to its end, or{' '}
      <button type="button" className="link" onClick={resumeTalk}>
        go back to scene {scene + 1}
      </button>
      .
    </p>
  );
}

/** In place of the top bar while presenting. */
export default function Caption() {
  const { alpha } = usePosition();
  const view = usePlace((place) => place.view);
  const isAsking = useScreen((screen) => screen.isAsking);
  const { talk, scene: index } = useTalk();
  const scene = useScene();
  const isOwn = usePlace(isOwnProblem) && view === 'solve';
  const subject = isOwn ? 'A problem and its duals' : `α = ${shortTuple(alpha)}`;
  return (
    <header className="caption">
      <div className="row">
        {isAsking && <Audience />}
        <h1 className={isAsking ? 'unseen' : undefined}>
          {scene?.title ? <CaptionText>{scene.title}</CaptionText> : subject}
        </h1>
        {view === 'play' && <Count />}
        <Controls />
      </div>
      <div aria-live="polite">
        {scene?.caption && (
          <p>
            <CaptionText>{scene.caption}</CaptionText>
          </p>
        )}
        {talk && !scene && <DetourLine scene={index} />}
      </div>
      {view === 'play' && <Footer scene={scene} />}
    </header>
  );
}
