import { grouped } from '../../cone/counted.ts';
import { usePosition } from '../state/game.ts';
import { standingOf, usePar } from '../state/par.ts';

export function ParLabel() {
  const par = usePar(usePosition());
  return (
    <span className="par" title={par?.bound.reason}>
      <span>par {par ? grouped(par.count) : '…'}</span> <small>{par ? standingOf(par) : 'searching'}</small>
    </span>
  );
}
