import { STRATEGY_CHOICES } from '../../strategies/index.ts';
import { letPlay } from '../state/strategist.ts';

export function FinishCone({ cone }: { cone: number }) {
  return (
    <div className="row likely finish" role="group" aria-label="Finish this cone by">
      <small aria-hidden>Finish this cone by</small>
      {STRATEGY_CHOICES.map(({ name, title, summary }) => (
        <button key={name} type="button" title={summary} onClick={() => letPlay(name, { below: cone })}>
          {title}
        </button>
      ))}
    </div>
  );
}
