import { counted } from '../../cone/counted.ts';
import type { Summary } from '../engine/summary.ts';

export function FileFacts({ summary: { variables, rows, coneCount, notes } }: { summary: Summary }) {
  return (
    <>
      <p>
        {counted(variables, 'variable')}, {counted(rows, 'row')} and {counted(coneCount, 'power cone')}.
      </p>
      {notes.slice(0, 5).map((note) => (
        <small key={note}>{note}</small>
      ))}
    </>
  );
}
