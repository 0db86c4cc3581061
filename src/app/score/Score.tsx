import { grouped } from '../../cone/counted.ts';
import { conesText } from '../../formats/decomposition.ts';
import { score } from '../../tower/leaves.ts';
import { usePosition, useTower } from '../state/game.ts';
import { standingOf, usePar } from '../state/par.ts';
import { useIsWon } from '../state/verification.ts';

export function Score() {
  const count = score(useTower());
  const par = usePar(usePosition());
  const isWon = useIsWon();
  return (
    <p className="score figures" data-testid="score" title={par?.bound.reason}>
      <strong className={isWon && par && count <= par.count ? 'good' : ''}>{conesText(count)}</strong>{' '}
      <span>
        <span>par {par ? grouped(par.count) : '…'}</span> <small>{par ? standingOf(par) : 'searching'}</small>
      </span>
    </p>
  );
}
