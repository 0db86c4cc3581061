import { InputError } from '../cone/input-error.ts';

const SAMPLE_BYTES = 4096;

const MARKS: readonly (readonly [string, readonly number[]])[] = [
  ['utf-32', [0xff, 0xfe, 0, 0]],
  ['utf-32', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
  ['zip', [0x50, 0x4b, 3, 4]],
];

/** Without a mark, UTF-16 shows by its digits and punctuation, which leave every other byte zero. */
function encodingOf(bytes: Uint8Array): string {
  const marked = MARKS.find(([, mark]) => mark.every((byte, i) => bytes[i] === byte));
  if (marked) return marked[0];
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const [even, odd] = [0, 1].map((side) => sample.filter((byte, i) => byte === 0 && i % 2 === side).length);
  if (Math.abs(even - odd) <= sample.length / 8) return 'utf-8';
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function decode(bytes: Uint8Array, encoding: string): string {
  try {
    return new TextDecoder(encoding, { fatal: encoding === 'utf-8' }).decode(bytes);
  } catch {
    // Legacy code pages agree on digits and punctuation, so a wrong guess spoils only titles and comments.
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

/** The text of a file in UTF-8, UTF-16 or a legacy code page, without its byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  if (encoding === 'utf-32') throw new InputError('This file is in UTF-32. Save it as UTF-8.');
  if (encoding === 'zip')
    throw new InputError('This is a workbook or a zip archive, not text. Save it as CSV, or unpack it.');
  const text = decode(bytes, encoding);
  // DOS ended files with Ctrl-Z.
  const content = text.endsWith('\x1a') ? text.slice(0, -1) : text;
  // A control character such as \0, but no tab or line end.
  if (/[^\P{Cc}\s\x7f-\x9f]/u.test(content))
    throw new InputError('This is a binary file, not text. Save it as plain text or CSV, in UTF-8.');
  return content;
}
