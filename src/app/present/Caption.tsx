import './present.css';
import { ChevronLeft, ChevronRight, X } from 'lucide-react';
import { describeMove, shortTuple } from '../../game/describe.ts';
import { Score } from '../score/Score.tsx';
import { Subscripted } from '../shared/Chip.tsx';
import { IconButton } from '../shared/IconButton.tsx';
import { useGame, usePosition, useTower } from '../state/game.ts';
import { usePlace, useScreen } from '../state/place.ts';
import { useStrategist } from '../state/strategist.ts';
import { useIsWon } from '../state/verification.ts';
import { advance, retreat, stopPresenting } from './presenter.ts';
import { TOUR } from '../../game/tour.ts';

function MoveCaption({ isLastScene }: { isLastScene: boolean }) {
  const tower = useTower();
  const isWon = useIsWon();
  const last = useGame(({ position, at }) => position.moves[at - 1]);
  const isWorking = useStrategist((strategist) => strategist.isWorking);
  const text = last ? `${describeMove(tower, last)}.` : isWorking ? 'Working…' : 'Press → for the next move.';
  return (
    <p className="move-caption">
      <Subscripted>{text}</Subscripted> {isWon && <strong className="good">Verified.</strong>}{' '}
      {isWon && isLastScene && 'The end.'}
    </p>
  );
}

/** In place of the top bar while presenting. */
export function Caption() {
  const { alpha } = usePosition();
  const view = usePlace((place) => place.view);
  const index = useScreen((screen) => screen.scene);
  const scene = TOUR[index ?? -1] as (typeof TOUR)[number] | undefined;
  return (
    <header className="caption">
      <div className="row">
        <h1>{scene?.title ?? `α = ${shortTuple(alpha)}`}</h1>
        {view === 'play' && <Score />}
        <span className="controls">
          {scene && (
            <small className="figures">
              {index! + 1} / {TOUR.length}
            </small>
          )}
          <IconButton
            icon={ChevronLeft}
            label="Previous"
            onClick={retreat}
            onMouseDown={(event) => event.preventDefault()}
          />
          <IconButton
            icon={ChevronRight}
            label="Next"
            onClick={advance}
            onMouseDown={(event) => event.preventDefault()}
          />
          <IconButton icon={X} label="Stop presenting" onClick={stopPresenting} />
        </span>
      </div>
      {scene && <p aria-live="polite">{scene.text}</p>}
      {view === 'play' && <MoveCaption isLastScene={index === TOUR.length - 1} />}
    </header>
  );
}
