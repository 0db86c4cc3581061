import './score.css';
import { grouped } from '../../cone/counted.ts';
import { conesText } from '../../formats/decomposition.ts';
import { openCones, score } from '../../tower/leaves.ts';
import { Glossed } from '../shared/Glossed.tsx';
import { useGame, usePosition, useTower } from '../state/game.ts';
import { useOffers } from '../state/offers.ts';
import { usePar } from '../state/par.ts';
import { usePlace } from '../state/place.ts';
import { useIsWon } from '../state/verification.ts';
import { ParLabel } from './ParLabel.tsx';

/** Only a verified tower has "n cones". Until then the count is one so far, beside how many are open. */
function OwnCount() {
  const tower = useTower();
  const position = usePosition();
  const isBegun = useGame(({ at }) => at > 0);
  const par = usePar(position);
  const isWon = useIsWon();
  const count = score(tower);
  const open = openCones(tower, position.goal).length;
  if (isWon) {
    return (
      <span className="own">
        <strong className={par && count <= par.count ? 'good' : ''}>{conesText(count)}</strong>{' '}
        <small>finished</small>
      </span>
    );
  }
  return (
    <span className="own">
      <strong>{isBegun ? `${grouped(count)} so far` : 'Not begun'}</strong>{' '}
      <small>
        <Glossed>{`${grouped(open)} still open`}</Glossed>
      </small>
    </span>
  );
}

export function Score() {
  const view = usePlace((place) => place.view);
  const isWon = useIsWon();
  const offers = useOffers();
  // Compare and Solve show finished towers, which an unfinished count above them would contradict.
  return (
    <div className="score figures" data-testid="score">
      {(view === 'play' || isWon) && <OwnCount />} {offers('par') && <ParLabel />}
    </div>
  );
}
