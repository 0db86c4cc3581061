import { usePosition } from '../state/game.ts';
import { showNote, showView } from '../state/place.ts';
import { NOTES } from './notes/index.ts';
import type { Note } from './notes/note.ts';

export function NotePage({ note }: { note: Note }) {
  const next = NOTES.at(NOTES.indexOf(note) + 1);
  const { level } = usePosition();
  return (
    <article className="page stack note">
      <div className="row spread note-heading">
        <h2>{note.title}</h2>
        <span className="row">
          {level && (
            <button type="button" className="primary" onClick={() => showView('play')}>
              Back to the level
            </button>
          )}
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
