import { attempt, InputError } from '../cone/input-error.ts';
import { readAlpha, type Reading, type ReadOptions } from '../cone/read-alpha.ts';

export interface ListOptions extends ReadOptions {
  /** Told of each line that is passed over as a title or header. Blank lines and comments are not reported. */
  readonly onSkip?: (line: number, text: string) => void;
}

export interface ListedAlpha {
  readonly line: number;
  readonly reading: Reading;
}

export function readAlphaList(text: string, options: ListOptions = {}): ListedAlpha[] {
  const list: ListedAlpha[] = [];
  text.split(/\r\n?|\n/).forEach((raw, i) => {
    const row = raw.replace(/^[\s,;]+/, '');
    if (row === '' || row.startsWith('#')) return;
    const reading = attempt(() => readAlpha(row, options));
    if (!(reading instanceof InputError)) list.push({ line: i + 1, reading });
    else if (list.length === 0 && /^\p{L}/u.test(row)) options.onSkip?.(i + 1, row);
    else throw new InputError(`Line ${i + 1}: ${reading.message}`);
  });
  return list;
}
