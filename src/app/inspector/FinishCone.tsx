import { STRATEGY_CHOICES } from '../../strategies/index.ts';
import { isFinished } from '../../tower/leaves.ts';
import type { Cone } from '../../tower/tower.ts';
import { letPlay } from '../state/strategist.ts';

export function FinishCone({ cone }: { cone: Cone }) {
  const choices = STRATEGY_CHOICES.filter(({ goal }) => !isFinished(cone, goal));
  return (
    <div className="row likely finish" role="group" aria-label="Finish this cone by">
      <small aria-hidden>Finish this cone by</small>
      {choices.map(({ name, title, summary }) => (
        <button key={name} type="button" title={summary} onClick={() => letPlay(name, { below: cone.id })}>
          {title}
        </button>
      ))}
    </div>
  );
}
