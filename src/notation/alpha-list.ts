// A list of α, one a line, as people and spreadsheets save it.
import { dsvFormat } from 'd3';
import { orRefusal, InputError } from '../cone/input-error.ts';
import { cut } from './alpha/cut.ts';
import { HASH_COMMENT } from './alpha/unwrap.ts';
import { readAlpha, type Reading, type ReadOptions } from './read-alpha.ts';

export interface ListOptions extends ReadOptions {
  /** Told of each line that is passed over as a title or header. Blank lines and comments are not reported. */
  readonly onSkip?: (line: number, text: string) => void;
}

export interface ListedAlpha {
  readonly line: number;
  readonly reading: Reading;
}

/** "# mine", Excel's "sep=;", Markdown's "```csv", and lines of nothing but empty cells or a rule: ";;", "|---|". */
const IGNORED = new RegExp(
  String.raw`^\s*(?:"?(?:${HASH_COMMENT.source}(?![,;]\w)|//|%)|sep=.\s*$|\x60{3}\w*\s*$)|^[\s,;|"=_*:-]*$`,
);
/** The " % first" of "1, 2 % first". */
const COMMENT = /\s(?:\/\/|%)\s?(?!pi|sqrt)\p{L}{2}.*/u;
/** id, No. or name. */
const LABEL_COLUMN = /^(?:#|id|index|no\.?|nr\.?|row|name|label|case)$/i;
/** alpha or Weights. */
const ALPHA_COLUMN = /^(?:α|alpha|weights|inequality|constraint)$/i;
/** "t >= x^2", "x^0.3" or "power 0": maths, even where it has a mistake. */
const MATHS = /[<>]=|[≤≥^]|\*\*|\\[gl]eq?\b|[a-z]\([a-z][,)]|^(?:power|norm|geomean) [-\d]/;
/** "0.5", "(1" or "a = 2", but not the date 2024-01-05 or the time 10:30. */
const NUMBER = /^(?:.{0,30}=\s?)?[-+−.([{]*\d(?!\d*[-/.]\d+[-/.]\d|\d*:\d\d)/;

const separatorOf = (row: string): string => ['\t', ';', '|'].find((mark) => row.includes(mark)) ?? ',';

/** The cells of a row of CSV, without the empty ones at its end. */
function cellsOf(row: string, separator = separatorOf(row)): string[] {
  // Typed by hand, a list in brackets is one cell, though it has no quotes: first, (1, 2, 3).
  const byHand = !row.includes('"') && orRefusal(() => cut(row, separator));
  if (Array.isArray(byHand)) return byHand;
  // d3 sees a quote only right after its separator: a, "1, 2".
  const tight = row.trim().replaceAll(`${separator} "`, `${separator}"`);
  const cells = (dsvFormat(separator).parseRows(tight)[0] ?? []).map((cell) => cell.trim());
  return cells.slice(0, cells.findLastIndex((cell) => cell !== '') + 1);
}

/** A line without a closing comment, the borders of a Markdown table, or empty cells at its end. */
function trimmed(line: string): string {
  // | 1 | 2 |
  const row = line.replace(COMMENT, '').replace(/^\| (.*) \|\s*$/, '$1');
  let end = row.length;
  // From the end, over ",", ";", spaces and the empty cell ,"".
  while (/[\s,;]/.test(row[end - 1] ?? ''))
    end -= row.endsWith('""', end - 1) && /[,;\t]/.test(row[end - 4]) ? 3 : 1;
  return row.slice(0, end);
}

/** Whether a line that cannot be read is words, rather than an α with a mistake in it. */
function isHeading(row: string): boolean {
  // A title may quote an inequality, but it has three words in a row: "Cones for the power x^p".
  if (MATHS.test(row) && !/(?:\b\p{L}{2,30}:? ){3}/u.test(row)) return false;
  const cells = cellsOf(row).filter((cell) => cell !== '');
  const parts = cells.length > 1 ? cells : (cells[0] ?? '').split(/\s+/);
  const isNumber = (part: string) => NUMBER.test(part);
  const numbers = parts.filter(isNumber).length;
  if (cells.length > 1 && isNumber(parts[0])) return false;
  // Any letter: a, α.
  return /\p{L}/u.test(row) && 2 * numbers < parts.length + Number(cells.length === 1 && !isNumber(parts[0]));
}

/** The part of a row that is α, where the header shows that other columns are not. */
function alphaIn(row: string, header: string): string {
  const separator = separatorOf(header);
  const names = cellsOf(header, separator);
  const cells = cellsOf(row, separator);
  if (names.length < 2 || cells.length < 2) return row;
  const own = cells[names.findIndex((name) => ALPHA_COLUMN.test(name))] ?? '';
  // "1, 2" is a whole α, unless the next column is its β.
  const isWhole = /\d[\s,;:]+\d/.test(own) && !names.some((name) => /^(?:β|beta)$/i.test(name));
  if (isWhole || MATHS.test(own)) return own;
  const isLabelled = LABEL_COLUMN.test(names[0]) || (names[0] === '' && names.length > 2);
  return isLabelled ? row.slice(row.indexOf(separator, cells[0].length) + 1) : row;
}

function rowsOf(text: string): { line: number; row: string }[] {
  const rows = text
    // A byte-order mark, and then the line ends of Windows, old Macs and Unix.
    .replace(/^\ufeff/, '')
    .split(/\r\n?|\n/)
    .flatMap((line, i) => (IGNORED.test(line) ? [] : [{ line: i + 1, row: trimmed(line) }]));
  // Empty columns on the left go only if every row of numbers has them: in one row, they are a missing entry.
  const margin = rows
    // Not a row that starts with a word: Title,,,
    .filter(({ row }) => !/^"?\p{L}{3}/u.test(row))
    // The ",," of ",,1,2".
    .reduce((least, { row }) => Math.min(least, /^[,;]*/.exec(row)![0].length), text.length);
  const padding = new RegExp(`^[,;]{0,${margin}}`);
  return rows.map(({ line, row }) => ({ line, row: row.replace(padding, '') }));
}

/** Reads every α. A line that cannot be read throws an InputError with its number, unless it is a heading. */
export function readAlphaList(text: string, options: ListOptions = {}): ListedAlpha[] {
  const list: ListedAlpha[] = [];
  let header = '';
  for (const { line, row } of rowsOf(text)) {
    const reading = orRefusal(() => readAlpha(alphaIn(row, header), options));
    const failed = reading instanceof InputError;
    // A line such as "Version: 2" can be read, but is no α.
    const isDoubtful = failed || (reading.alpha.length === 1 && !reading.inequality && row.includes(':'));
    if (row === header || (list.length === 0 && isDoubtful && isHeading(row))) {
      header = row;
      options.onSkip?.(line, row);
    } else if (failed) {
      // A word, such as Total.
      const hint =
        /\p{L}{4}/u.test(row) && !MATHS.test(row) ? ' If the line is not an α, start it with #.' : '';
      throw new InputError(`Line ${line}: ${reading.message}${hint}`);
    } else list.push({ line, reading });
  }
  if (list.length === 0)
    throw new InputError('The list holds no α. Write one on each line, such as 1, 2, 3.');
  if (list.length > 1 && list.every(({ reading }) => reading.alpha.length === 1 && !reading.inequality))
    throw new InputError('Every line holds a single number. Write all the entries of one α on one line.');
  return list;
}
