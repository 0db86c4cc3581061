import { Subscripted } from '../shared/Chip.tsx';
import { useDraftText } from '../state/drafted.ts';
import type { GuideStep } from '../../game/levels/level.ts';

/** Asks for one action at a time, and points at the control for it. */
export function Guide({ steps }: { steps: readonly GuideStep[] }) {
  const draft = useDraftText();
  const index = steps.findIndex(({ done }) => !done?.test(draft));
  const { text, target } = steps[index];
  return (
    <>
      <style>{`${target} { outline: 3px solid var(--accent); outline-offset: 2px; animation: beckon 1.2s infinite; }`}</style>
      <p className="guide" role="status">
        <strong>
          Step {index + 1} of {steps.length}.
        </strong>{' '}
        <Subscripted>{text}</Subscripted>
      </p>
    </>
  );
}
