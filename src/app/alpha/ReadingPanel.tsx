import { InputError } from '../../cone/input-error.ts';
import type { Weights } from '../../cone/weights.ts';
import type { Reading } from '../../notation/read-alpha.ts';
import { checkTower } from '../state/pasting.ts';
import { Ladder } from './Ladder.tsx';
import { ReadingNote } from './ReadingNote.tsx';

const EXAMPLES = {
  Inequalities: ['t >= x^3/y^2', 'Y <= K^0.3 L^0.7', '|x|^2.5', '3-norm'],
  Weights: ['3, 5, 6', '0.25, 0.34, 0.41', '1, π', 'geomean 20'],
};

interface Props {
  readonly text: string;
  readonly reading: Reading | InputError;
  /** Not yet the α on the screen. */
  readonly isNew: boolean;
  /** Until Enter is pressed, a mistake may be only a text that is half typed. */
  readonly isSubmitted: boolean;
  readonly tolerance: number;
  onTolerance(tolerance: number): void;
  onSubmit(text: string, rung?: Weights): void;
}

function Examples({ onPick }: { onPick(text: string): void }) {
  return Object.entries(EXAMPLES).map(([kind, examples]) => (
    <div key={kind} className="examples" role="group" aria-label={kind}>
      <small aria-hidden>{kind}</small>
      <p className="row">
        {examples.map((example) => (
          <button key={example} type="button" onClick={() => onPick(example)}>
            {example}
          </button>
        ))}
      </p>
    </div>
  ));
}

/** What opens below the field: how its text is read, or why it cannot be. */
export default function ReadingPanel(props: Props) {
  const { text, reading, isNew, isSubmitted, tolerance, onTolerance, onSubmit } = props;
  const isEmpty = text.trim() === '';
  const read = reading instanceof InputError ? undefined : reading;
  const hasExamples = isEmpty || (!isNew && !read?.approximate && !read?.explanation);
  return (
    <div className="panel opens-down stack">
      <div id="reading" className="stack" aria-live="polite">
        {reading instanceof InputError ? (
          <p className={isSubmitted ? 'fault' : 'quiet'} role={isSubmitted ? 'alert' : undefined}>
            {isEmpty ? 'Type an inequality in your own names, or the weights α.' : reading.message}
          </p>
        ) : (
          <ReadingNote reading={reading} isNew={isNew} onSubmit={onSubmit} />
        )}
      </div>
      {read?.approximate && (
        <Ladder
          text={text}
          base={read.base}
          tolerance={tolerance}
          onTolerance={onTolerance}
          onPick={(rung) => onSubmit(text, rung)}
        />
      )}
      {hasExamples && (
        <>
          <Examples onPick={onSubmit} />
          <small>
            Or{' '}
            <button type="button" className="link" onClick={() => checkTower()}>
              check a tower from a paper
            </button>
            .
          </small>
        </>
      )}
    </div>
  );
}
