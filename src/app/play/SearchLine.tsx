import { counted } from '../../cone/counted.ts';
import { conesText } from '../../formats/decomposition.ts';
import { searchOn, stopWorking, useStrategist } from '../state/strategist.ts';

export function SearchLine() {
  const { title, isWorking, found } = useStrategist();
  return (
    <>
      {isWorking && <span className="spinner" aria-hidden />}
      {found ? (
        <p>
          <strong>{isWorking ? 'Searching' : 'Search paused'}:</strong> {conesText(found.count)} after{' '}
          <span className="figures">{counted(found.steps, 'step')}</span>.{' '}
          <small>
            At least {found.bound.cones} are needed. {found.bound.reason}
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
