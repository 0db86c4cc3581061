import { lazy, Suspense, useRef, useState } from 'react';
import { grouped } from '../../cone/counted.ts';
import { useDismissal } from '../shared/useDismissal.ts';
import { usePosition } from '../state/game.ts';
import { keyOf, standingOf, usePar } from '../state/par.ts';
import { canProve, startProof, stopProof, useProof } from '../state/proof.ts';

const ParPanel = lazy(() => import('./ParPanel.tsx'));

/** One button starts and stops, so that it keeps the focus. */
function ProveButton({ onStart }: { onStart(): void }) {
  const isWorking = useProof(({ work }) => work !== undefined);
  const fraction = useProof(({ progress }) => progress?.fraction ?? 0);
  const start = () => {
    void startProof();
    onStart();
  };
  return (
    <button type="button" className="prove" onClick={isWorking ? stopProof : start}>
      {isWorking ? 'Stop' : 'Prove it'}
      {isWorking && <span className="done" style={{ width: `${100 * fraction}%` }} />}
    </button>
  );
}

export function ParLabel() {
  const position = usePosition();
  const par = usePar(position);
  const isWorking = useProof(({ work }) => work !== undefined);
  const [isOpen, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  const ref = useDismissal<HTMLDivElement>(isOpen, (byEscape) => {
    setOpen(false);
    if (byEscape) button.current?.focus();
  });
  return (
    <div className="par-and-proof" ref={ref}>
      <button
        ref={button}
        type="button"
        className="par"
        title="Why is no tower smaller?"
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        <span>par {par ? grouped(par.count) : '…'}</span> <small>{par ? standingOf(par) : 'searching'}</small>
      </button>{' '}
      {(isWorking || (par?.isSettled && canProve(position, par))) && (
        <ProveButton onStart={() => setOpen(true)} />
      )}
      {isOpen && par && (
        <Suspense>
          <ParPanel key={keyOf(position)} par={par} />
        </Suspense>
      )}
    </div>
  );
}
