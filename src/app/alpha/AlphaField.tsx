import './alpha.css';
import { useDeferredValue, useMemo, useState } from 'react';
import { attempt, InputError } from '../../cone/input-error.ts';
import { readAlpha } from '../../notation/read-alpha.ts';
import type { Weights } from '../../cone/weights.ts';
import { shortTuple } from '../../game/describe.ts';
import { useDismissal } from '../shared/useDismissal.ts';
import { startGame, usePosition } from '../state/game.ts';
import { announce, inform } from '../state/notices.ts';
import { showView, usePlace } from '../state/place.ts';
import { Ladder } from './Ladder.tsx';
import { ReadingNote } from './ReadingNote.tsx';

const EXAMPLES = ['3, 5, 6', '0.25, 0.34, 0.41', '1, π', '|x|^2.5', '3-norm', 'geomean 20'];

function start(alpha: Weights, approximates?: string): void {
  startGame({ alpha, approximates });
  announce(`α is ${shortTuple(alpha)}.`);
  if (usePlace.getState().view === 'learn') showView('play');
}

export function AlphaField() {
  const { alpha, approximates } = usePosition();
  const settled = approximates ?? alpha.join(', ');
  const [draft, setDraft] = useState<{ text: string; over: string }>();
  const [isOpen, setOpen] = useState(false);
  const text = draft?.over === settled ? draft.text : settled;
  const slowText = useDeferredValue(text);
  const reading = useMemo(() => isOpen && attempt(() => readAlpha(slowText)), [isOpen, slowText]);
  const ref = useDismissal<HTMLFormElement>(isOpen, (byEscape) => {
    setOpen(false);
    if (byEscape) setDraft(undefined);
  });

  const finish = (keepOpen: boolean) => {
    setDraft(undefined);
    setOpen(keepOpen);
    if (!keepOpen) ref.current?.querySelector('input')?.blur();
  };
  const submit = (typed: string) => {
    const read = attempt(() => readAlpha(typed));
    setDraft({ text: typed, over: settled });
    if (read instanceof InputError) return setOpen(true);
    if (typed !== settled) start(read.alpha, read.approximate ? typed.trim() : undefined);
    finish(read.approximate);
    if (read.approximate) return;
    const { suggestion, scale, notes } = read;
    const scaling = scale === '1' ? [] : [`Multiplied by ${scale}, α is ${shortTuple(read.alpha)}.`];
    const offer = suggestion && {
      label: `Use ${shortTuple(suggestion.alpha, 5)} instead`,
      run: () => start(suggestion.alpha),
    };
    if (notes.length + scaling.length > 0) inform([...notes, ...scaling].join(' '), offer);
  };

  return (
    <form className="alpha" ref={ref} onSubmit={(event) => (event.preventDefault(), submit(text))}>
      <label htmlFor="alpha">α {approximates && text === settled ? '≈' : '='}</label>
      <input
        id="alpha"
        value={text}
        aria-label={approximates ? 'α, approximated' : 'α'}
        aria-invalid={reading instanceof InputError}
        aria-describedby={isOpen ? 'reading' : undefined}
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        enterKeyHint="go"
        onFocus={({ target }) => (setOpen(true), target.select())}
        onClick={() => setOpen(true)}
        onChange={({ target }) => (setOpen(true), setDraft({ text: target.value, over: settled }))}
      />
      {reading && (
        <div className="panel opens-down stack">
          <div id="reading" className="stack" aria-live="polite">
            {reading instanceof InputError ? (
              <p className="fault" role="alert">
                {reading.message}
              </p>
            ) : (
              <ReadingNote reading={reading} isNew={text !== settled} onSubmit={submit} />
            )}
          </div>
          {!(reading instanceof InputError) && reading.approximate ? (
            <Ladder text={slowText} onPick={(picked) => (start(picked, slowText.trim()), finish(false))} />
          ) : (
            <p className="row examples">
              <small>Try</small>
              {EXAMPLES.map((example) => (
                <button key={example} type="button" onClick={() => submit(example)}>
                  {example}
                </button>
              ))}
            </p>
          )}
        </div>
      )}
    </form>
  );
}
