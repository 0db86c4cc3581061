import { auxiliaryLetter } from '../../tower/names.ts';
import type { Summary } from '../engine/summary.ts';
import type { BuiltCone } from './useSolution.ts';

/** What the rest of the view shows, for someone who has not met a dual. */
export function Story({ summary: { status }, cone }: { summary: Summary; cone?: BuiltCone }) {
  if (!cone) return <p className="story">This problem has no power cone, so it needs no tower.</p>;
  return (
    <p className="story" data-testid="story">
      The solver knows only cones like <i>a·b ≥ c²</i>, so it is given this tower. For each of them it returns
      a <strong>dual</strong>: a linear inequality that holds on the whole cone. Add these until the{' '}
      <i>{auxiliaryLetter(cone.tower)}</i>’s cancel, and you have a dual of the power cone.{' '}
      {status === 'infeasible' ? (
        'Here, adding the constraints to it gives something false.'
      ) : (
        <>
          Add each constraint times its <strong>price</strong>, and the sum bounds the optimum.
        </>
      )}
    </p>
  );
}
