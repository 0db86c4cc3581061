import { BadgeCheck } from 'lucide-react';
import { conesText } from '../../formats/decomposition.ts';
import { levelNamed } from '../../game/levels/index.ts';
import { score } from '../../tower/leaves.ts';
import { NextLevel } from '../learn/NextLevel.tsx';
import { Stars } from '../learn/Stars.tsx';
import { Glossed } from '../shared/Glossed.tsx';
import { allowsHints, commit, usePosition, useTower } from '../state/game.ts';
import { askHint } from '../state/hints.ts';
import { useOffers } from '../state/offers.ts';
import { usePar, type Par } from '../state/par.ts';
import { hasPoints, showDialog, showPicture, showView, usePicture } from '../state/place.ts';
import { starsFor } from '../state/progress.ts';
import { sharesIn } from '../../game/shares.ts';
import { openModel } from '../state/solving.ts';

function standing(count: number, par: Par | undefined): string {
  if (!par) return '';
  if (count === par.bound.cones) return ', proved minimal';
  if (count > par.count) return `, ${count - par.count} over par`;
  return count < par.count ? `, ${par.count - count} under par` : ', the best known';
}

export function WonLine() {
  const tower = useTower();
  const position = usePosition();
  const count = score(tower);
  const par = usePar(position);
  const picture = usePicture();
  const offers = useOffers();
  const model = levelNamed(position.level)?.model;
  const isOver = par !== undefined && count > par.count;
  const tryInPoints = () => {
    commit({ ...position, moves: [] });
    showPicture('points');
  };
  return (
    <>
      {position.level && par ? (
        <Stars count={starsFor(count, par.count)} celebrates />
      ) : (
        <BadgeCheck className="good" aria-hidden />
      )}
      <p>
        <strong className="good">
          <Glossed>{`Verified: ${conesText(count)}${offers('par') ? standing(count, par) : ''}.`}</Glossed>
        </strong>{' '}
        {par && !isOver && !position.level && (
          <small className="reason">
            <Glossed>{par.bound.reason}</Glossed>
          </small>
        )}
        {position.inequality?.bound === 'hypograph' && position.base === 'simple' && (
          <small>
            The cards take the base to be ≥ 0. The exported models let it be negative too, as you typed.{' '}
          </small>
        )}
        {isOver && sharesIn(tower).size > 0 && 'A twin can still be shared. '}
        {isOver && sharesIn(tower).size === 0 && allowsHints(position) && (
          <button type="button" className="link" onClick={askHint}>
            Where was par lost?
          </button>
        )}{' '}
        {isOver && picture !== 'points' && hasPoints(position) && !position.level && (
          <button type="button" className="link" onClick={tryInPoints}>
            Try again in Points
          </button>
        )}
      </p>
      {model && (
        <button type="button" className="primary" onClick={() => openModel(model.text)}>
          Solve the model
        </button>
      )}
      {position.level && !model && !(isOver && sharesIn(tower).size > 0) && (
        <NextLevel after={position.level} />
      )}
      {!position.level && !position.challenge && (
        <span className="row onward">
          {picture === 'tower' ? (
            <button type="button" className="primary" onClick={() => showDialog('export')}>
              Export this tower
            </button>
          ) : (
            <button type="button" className="primary" onClick={() => showPicture('tower')}>
              See the tower
            </button>
          )}
          <button type="button" onClick={() => showView('solve')}>
            See the duals
          </button>
        </span>
      )}
    </>
  );
}
