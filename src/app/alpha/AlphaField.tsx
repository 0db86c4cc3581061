import './alpha.css';
import { lazy, Suspense, useDeferredValue, useEffect, useMemo, useState } from 'react';
import { orRefusal, InputError } from '../../cone/input-error.ts';
import type { Weights } from '../../cone/weights.ts';
import { baseWarning, DEFAULT_TOLERANCE, readAlpha } from '../../notation/read-alpha.ts';
import { looksLikeTower } from '../../notation/tower/looks-like-tower.ts';
import { Glossed } from '../shared/Glossed.tsx';
import { useDismissal } from '../shared/useDismissal.ts';
import { changeBase } from '../state/attempts.ts';
import { usePosition } from '../state/game.ts';
import { dismiss, useNotices, warn } from '../state/notices.ts';
import { checkTower } from '../state/pasting.ts';
import { startTyped, tellHowRead } from './start.ts';

const ReadingPanel = lazy(() => import('./ReadingPanel.tsx'));

/** The most characters that the field holds at its usual width. */
const SHORT_TEXT = 14;

/** However the base came to be too narrow: by the switch, a link or undo. */
function useBaseWarning(): void {
  const { needsNorm, base } = usePosition();
  const warning = baseWarning({ needsNorm }, base);
  useEffect(() => {
    if (!warning) return;
    warn(warning, { label: 'Use a norm base', run: () => changeBase('norm') });
    return () =>
      useNotices
        .getState()
        .shown.filter(({ text }) => text === warning)
        .forEach(dismiss);
  }, [warning]);
}

interface Draft {
  readonly text: string;
  /** What the field said before. A draft lapses when that changes. */
  readonly over: string;
  readonly isSubmitted?: boolean;
}

export function AlphaField() {
  const { alpha, approximates, typed } = usePosition();
  const settled = typed ?? approximates ?? alpha.join(', ');
  const [lastDraft, setDraft] = useState<Draft>();
  const [isOpen, setOpen] = useState(false);
  const [tolerance, setTolerance] = useState(DEFAULT_TOLERANCE);
  const draft = lastDraft?.over === settled ? lastDraft : undefined;
  const text = draft?.text ?? settled;
  const slowText = useDeferredValue(text);
  const reading = useMemo(
    () => (isOpen ? orRefusal(() => readAlpha(slowText, { tolerance })) : undefined),
    [isOpen, slowText, tolerance],
  );
  const ref = useDismissal<HTMLFormElement>(isOpen, (byEscape) => {
    setOpen(false);
    if (byEscape) setDraft(undefined);
  });
  useBaseWarning();

  const submit = (given: string, rung?: Weights) => {
    const read = orRefusal(() => readAlpha(given, { tolerance }));
    if (read instanceof InputError && looksLikeTower(given)) return checkTower(given);
    if (read instanceof InputError) {
      setDraft({ text: given, over: settled, isSubmitted: true });
      setOpen(true);
      return;
    }
    if (given !== settled || rung) startTyped(given, read, rung);
    if (!read.approximate) tellHowRead(read);
    // The ladder stays, so that a cheaper approximation can be picked.
    const staysOpen = read.approximate && !rung;
    setDraft(undefined);
    setOpen(staysOpen);
    if (!staysOpen) ref.current?.querySelector('input')?.blur();
  };

  const isMaths = text === settled ? typed !== undefined : !(reading instanceof InputError) && reading?.names;
  return (
    <form
      className={typed ? 'alpha maths' : 'alpha'}
      ref={ref}
      onSubmit={(event) => {
        event.preventDefault();
        submit(text);
      }}
    >
      <label htmlFor="alpha">
        <Glossed>α</Glossed> {isMaths ? 'of' : approximates && text === settled ? '≈' : '='}
      </label>
      <input
        id="alpha"
        className={draft && text.length > SHORT_TEXT ? 'long' : undefined}
        value={text}
        placeholder="t >= x^3/y^2  or  3, 5, 6"
        aria-label={approximates ? 'α, approximated' : 'α'}
        aria-invalid={reading instanceof InputError && draft?.isSubmitted}
        aria-describedby={isOpen ? 'reading' : undefined}
        autoComplete="off"
        autoCapitalize="off"
        autoCorrect="off"
        spellCheck={false}
        enterKeyHint="go"
        onFocus={({ target }) => {
          setOpen(true);
          target.select();
        }}
        onClick={() => setOpen(true)}
        onChange={({ target }) => {
          setOpen(true);
          setDraft({ text: target.value, over: settled });
        }}
      />
      {reading && (
        <Suspense>
          <ReadingPanel
            text={slowText}
            reading={reading}
            isNew={text !== settled}
            isSubmitted={draft?.isSubmitted === true}
            tolerance={tolerance}
            onTolerance={setTolerance}
            onSubmit={submit}
          />
        </Suspense>
      )}
    </form>
  );
}
