import { magnitude } from '../../formats/figures.ts';
import { shortList, shortTuple } from '../../game/describe.ts';
import type { Reading } from '../../notation/read-alpha.ts';
import { Steps } from './Steps.tsx';

interface Props {
  readonly reading: Reading;
  /** Not yet the α on the screen. */
  readonly isNew: boolean;
  onSubmit(text: string): void;
}

function Result({ reading }: { reading: Reading }) {
  const { alpha, entries, scale, approximate, explanation } = reading;
  const read = shortList(entries.map((entry) => entry.read));
  if (approximate)
    return <p>No small whole numbers are in the proportion ({read}), so pick an approximation.</p>;
  return (
    <p>
      {explanation ? 'α = ' : scale !== '1' && `${read}, times ${scale}, is `}
      <strong>{shortTuple(alpha)}</strong>
    </p>
  );
}

/** How a typed α or inequality was read. */
export function ReadingNote({ reading, isNew, onSubmit }: Props) {
  const { notes, suggestion, complement, approximate, explanation } = reading;
  const other = suggestion?.text ?? complement;
  // The ladder takes the place of the last note and the last step, which speak of one approximation.
  const shown = <T,>(items: readonly T[]) => (approximate ? items.slice(0, -1) : items);
  return (
    <>
      {explanation && (
        <>
          <Steps steps={shown(explanation.steps)} />
          <small>{explanation.assumptions.join(' ')}</small>
        </>
      )}
      <div className="row spread reading">
        <Result reading={reading} />
        {isNew && !approximate && <button className="primary">Start</button>}
      </div>
      {shown(notes).map((note) => (
        <small key={note}>{note}</small>
      ))}
      {other && (
        <p>
          <button type="button" className="link" onClick={() => onSubmit(other)}>
            Use {shortList(other.split(', '))} instead
          </button>{' '}
          <small>
            {suggestion
              ? `It is simpler, and differs by ${magnitude(suggestion.error)}.`
              : 'Other programs mean these two weights by that exponent.'}
          </small>
        </p>
      )}
    </>
  );
}
