import type { Reading } from '../../notation/read-alpha.ts';
import { shortList, shortTuple } from '../../game/describe.ts';
import { magnitude } from '../../formats/figures.ts';

interface Props {
  readonly reading: Reading;
  /** Not yet the α on the screen. */
  readonly isNew: boolean;
  onSubmit(text: string): void;
}

/** How a typed α was read and scaled. */
export function ReadingNote({ reading, isNew, onSubmit }: Props) {
  const { alpha, entries, scale, notes, suggestion, approximate } = reading;
  const read = shortList(entries.map((entry) => entry.read));
  if (approximate)
    return <p>No small whole numbers are in the proportion ({read}), so pick an approximation.</p>;
  return (
    <>
      <div className="row spread reading">
        <p>
          {scale !== '1' && `${read}, times ${scale}, is `}
          <strong>{shortTuple(alpha)}</strong>
        </p>
        {isNew && <button className="primary">Start</button>}
      </div>
      {notes.map((note) => (
        <small key={note}>{note}</small>
      ))}
      {suggestion && (
        <p>
          <button type="button" className="link" onClick={() => onSubmit(suggestion.text)}>
            Use {shortList(suggestion.text.split(', '))} instead
          </button>{' '}
          <small>It is simpler, and differs by {magnitude(suggestion.error)}.</small>
        </p>
      )}
    </>
  );
}
