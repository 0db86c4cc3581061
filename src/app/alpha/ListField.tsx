import { decodeText } from '../../notation/text.ts';
import type { Job } from '../shared/job.ts';
import { warn } from '../state/notices.ts';
import { bytesOf, chooseFile } from '../shared/transfer.ts';

interface Props {
  readonly text: string;
  /** The reading of that text. */
  readonly job: Job<{ readonly notes: readonly string[] }>;
  onChange(text: string): void;
}

/** A list of α, typed, pasted or opened, and what was made of it. */
export function ListField({ text, job, onChange }: Props) {
  const open = (file: File) => bytesOf(file).then(decodeText).then(onChange, warn);
  return (
    <>
      <textarea
        aria-label="One α a line"
        rows={4}
        value={text}
        spellCheck={false}
        onChange={({ target }) => onChange(target.value)}
        onDrop={(event) =>
          event.dataTransfer.files[0] && (event.preventDefault(), open(event.dataTransfer.files[0]))
        }
      />
      <small>
        One α a line, or{' '}
        <button type="button" className="link" onClick={() => chooseFile(open)}>
          open a list
        </button>
        . {job.value?.notes.join(' ')}
      </small>
      {job.status === 'failed' && (
        <p className="fault" role="alert">
          {job.message}
        </p>
      )}
    </>
  );
}
