import { usePlace } from '../state/place.ts';
import { NOTES } from './notes/index.ts';
import type { Note } from './notes/note.ts';

export const showNote = (note?: string): void => usePlace.setState({ note });

export function NotePage({ note }: { note: Note }) {
  const next = NOTES.at(NOTES.indexOf(note) + 1);
  return (
    <article className="page stack note">
      <div className="row spread note-heading">
        <h2>{note.title}</h2>
        <span className="row">
          <button type="button" onClick={() => showNote()}>
            All notes
          </button>
          {next && (
            <button type="button" onClick={() => showNote(next.name)}>
              Next: {next.title}
            </button>
          )}
        </span>
      </div>
      <note.Content />
    </article>
  );
}
