import { auxiliaryLetter } from '../../tower/names.ts';
import type { Summary } from '../engine/summary.ts';
import { Glossed } from '../shared/Glossed.tsx';
import type { BuiltCone } from './useSolution.ts';

/** What the rest of the view shows, for someone who has not met a dual. */
export function Story({ summary: { status }, cone }: { summary: Summary; cone?: BuiltCone }) {
  if (!cone) return <p className="story">This problem has no power cone, so it needs no tower.</p>;
  if (cone.heldAtZero)
    return (
      <p className="story">The constraints hold this cone at zero, so it is solved without its tower.</p>
    );
  const ending =
    status === 'infeasible'
      ? 'Here, adding the constraints to it gives something false.'
      : 'Add each constraint times its price, and the sum bounds the optimum.';
  return (
    <p className="story" data-testid="story">
      <Glossed>
        {`The solver knows only cones like a·b ≥ c², so it is given this tower. For each of them it returns a dual: a linear inequality that holds on the whole cone. Add these until the ${auxiliaryLetter(cone.tower)}’s cancel, and you have a dual of the power cone. ${ending}`}
      </Glossed>
    </p>
  );
}
