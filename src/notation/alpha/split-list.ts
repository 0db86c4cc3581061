// Cuts a list into its entries. A comma may separate them, mark decimals or group thousands: where the
// list does not settle which, it is refused.
import { InputError } from '../../cone/input-error.ts';
import { cut } from './cut.ts';
import { quoted } from '../../cone/quoted.ts';
import type { Unwrapped } from './unwrap.ts';

export interface Split {
  readonly cells: readonly string[];
  readonly notes: readonly string[];
}

/** 0,25 or 12,5 %. */
const DECIMAL_COMMA = /^\d+,\d+(?:e[+-]?\d+)? ?%?$/i;
/** 1,000 or 12,345.5. */
const THOUSANDS = /^[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?$/;
/** A space that is inside an entry: beside an operator, or after the name of a function: 1 / 3, sqrt 2. */
const INNER_SPACE =
  /(?<=[/*^×·⋅÷√∛]|sqrt|cbrt|\\cdot|\\times| [-+−]) | (?=[/*^×·⋅÷%]|\\cdot|\\times|\\%|[-+−] )/gi;

const ambiguous = (part: string): InputError =>
  new InputError(
    `${quoted(part)} is ambiguous: it could be one number or several. ` +
      'Use a point for decimals, no thousands separators, and a comma and a space between entries.',
  );

function byCommas(list: string): Split {
  // The 1,05 of "1,05,2".
  const padded = /(?<![\d.])\d+,0\d+/.exec(list);
  if (padded) throw ambiguous(padded[0]);
  // "1,5 2,5" and "1,5, 2,5" both have the groups 1,5 and 2,5.
  const groups = list.replace(/,$/, '').split(/\s,\s?|,\s|\s/);
  const joined = groups.filter((group) => DECIMAL_COMMA.test(group) || THOUSANDS.test(group));
  const cells = cut(list, ',');
  if (groups.length === 1 || joined.length === 0) return { cells, notes: [] };
  // 0,5 and 1,5% are hardly two entries each.
  if (joined.length > 1 || THOUSANDS.test(joined[0]) || /^0|%/.test(joined[0])) throw ambiguous(joined[0]);
  return { cells, notes: [`${quoted(joined[0])} was read as two entries. For a decimal, use a point.`] };
}

function bySpaces(list: string): Split {
  // 1 000.
  const grouped = /(?<![\d.])\d{1,3} 0\d\d(?!\d)/.exec(list);
  if (grouped) throw ambiguous(grouped[0]);
  const cells = cut(list.replace(INNER_SPACE, '\0'), ' ').map((cell) => cell.replaceAll('\0', ' '));
  return { cells, notes: [] };
}

/** Cells that something other than a comma has separated, so that a comma in one can be a decimal mark. */
function withDecimalCommas(cells: readonly string[]): Split {
  const numbers = cells.filter((cell) => DECIMAL_COMMA.test(cell) || THOUSANDS.test(cell));
  if (numbers.length === 0) return { cells, notes: [] };
  // 1,500 alone, or any comma beside the point of 2.5.
  if (numbers.every((cell) => THOUSANDS.test(cell)) || cells.some((cell) => /\.\d/.test(cell)))
    throw new InputError(
      `In ${quoted(numbers[0])}, the comma could mark decimals or thousands. ` +
        'Use a point for every decimal, and no thousands separators.',
    );
  const notes = [`Commas were read as decimal marks, as in ${quoted(numbers[0])}.`];
  return { cells: cells.map((cell) => (DECIMAL_COMMA.test(cell) ? cell.replace(',', '.') : cell)), notes };
}

function checkOneRow(cells: readonly string[]): void {
  // A cell such as "1,2" or "1 2".
  const row = cells.find((cell) => cut(cell, ',;\t').length > 1 || /\d \.?\d/.test(cell));
  if (row)
    throw new InputError(
      `${quoted(row)} holds more than one number. Give one list, with one kind of separator between its entries.`,
    );
}

export function splitList({ list: wrapped, isCode }: Unwrapped): Split {
  // "1,\n2;" is "1, 2".
  const list = wrapped.replace(/([,;])[\n\t]/g, '$1 ').replace(/[;\s]$/, '');
  for (const separator of ['\n', ';', '\t', '|', '&', ':']) {
    const cells = list.includes(separator) ? cut(list, separator) : [];
    if (cells.length < 2) continue;
    if (separator === '\n' && isCode) return splitList({ list: cells.join(' '), isCode: false });
    if (separator === ':' && isCode)
      throw new InputError('In code a colon makes a range, not a ratio. Write the entries out, with commas.');
    // On two lines, or in code, 1,2 and 3,4 are more likely the rows of a matrix than two decimals, unlike 0,5 or 5%.
    if ((separator === '\n' || isCode) && !cells.some((cell) => /^0,\d+$|%$/.test(cell))) checkOneRow(cells);
    const split = withDecimalCommas(cells);
    checkOneRow(split.cells);
    return split;
  }
  const cells = cut(list, ',');
  // Without the ", " that may end "1 2 3, ".
  if (cells.length === 1) return bySpaces(list.replace(/[,\s]{1,1000}$/, ''));
  // A quoted cell, such as "0,5", keeps its comma.
  return cells.some((cell) => /^\d+,\d/.test(cell)) ? withDecimalCommas(cells) : byCommas(list);
}
