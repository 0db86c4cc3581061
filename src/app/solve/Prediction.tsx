import { Fragment } from 'react';
import { figure } from '../../formats/figures.ts';
import { Name } from './Name.tsx';
import type { Solution } from './useSolution.ts';

const DIGITS = 4;

const factor = (value: number): string => (value < 0 ? `(${figure(value, DIGITS)})` : figure(value, DIGITS));

/** What the duals from before a slider moved say about the change, beside what it really was. */
export function Prediction({ change }: Pick<Solution, 'change'>) {
  const moved = Object.keys(change?.now ?? {}).filter((name) => change!.now[name] !== change!.was[name]);
  if (!change || moved.length === 0) return null;
  const { was, now, predicted, actual } = change;
  const step = now[moved[0]] - was[moved[0]];
  return (
    <p className="prediction" data-testid="prediction">
      {moved.map((name) => (
        <Fragment key={name}>
          <Name>{name}</Name> went from {figure(was[name])} to {figure(now[name])}.{' '}
        </Fragment>
      ))}
      The prices then predicted a change of{' '}
      <strong>
        {moved.length === 1 && `${figure(step, DIGITS)} × ${factor(predicted / step)} = `}
        {figure(predicted, DIGITS)}
      </strong>
      , and solving again gives <strong>{figure(actual, DIGITS)}</strong>.
    </p>
  );
}
