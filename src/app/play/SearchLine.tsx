import { counted } from '../../cone/counted.ts';
import { conesText } from '../../formats/decomposition.ts';
import { stronger } from '../../minimality/lower-bound.ts';
import { usePosition } from '../state/game.ts';
import { usePar } from '../state/par.ts';
import { searchOn, stopWorking, useStrategist } from '../state/strategist.ts';

export function SearchLine() {
  const { title, isWorking, found } = useStrategist();
  const par = usePar(usePosition());
  const bound = found && (par ? stronger(found.bound, par.bound) : found.bound);
  return (
    <>
      {isWorking && <span className="spinner" aria-hidden />}
      {found && bound ? (
        <p>
          <strong>{isWorking ? 'Searching' : 'Search paused'}:</strong> {conesText(found.count)} after{' '}
          <span className="figures">{counted(found.steps, 'step')}</span>.{' '}
          <small>
            At least {bound.cones} are needed. {bound.reason}
          </small>
        </p>
      ) : (
        <p>{title} is working…</p>
      )}
      <button type="button" onClick={isWorking ? stopWorking : searchOn}>
        {isWorking ? 'Stop' : 'Search on'}
      </button>
    </>
  );
}
