// Reads each block of a file on its own. They may come in any order, so nothing here looks across blocks.
import { grouped } from '../../cone/counted.ts';
import { InputError } from '../../cone/input-error.ts';
import { quoted } from '../../cone/quoted.ts';
import { MAX_SIZE } from './limits.ts';
import { faultAt, Lines } from './lines.ts';

export interface WeightList {
  readonly line: number;
  readonly entries: readonly string[];
}

export interface NamedCone {
  readonly line: number;
  readonly name: string;
  readonly size: number;
}

interface Integers {
  readonly line: number;
  readonly entries: readonly { readonly index: number; readonly line: number }[];
}

/** One list for each field, since a file can hold millions. An index that the block does not give is 0. */
export interface Coordinates {
  readonly lines: number[];
  readonly rows: number[];
  readonly columns: number[];
  readonly values: number[];
}

export const noCoordinates = (): Coordinates => ({ lines: [], rows: [], columns: [], values: [] });

const NEWEST_VERSION = 4;
const SEMIDEFINITE = ['PSDVAR', 'PSDCON', 'OBJFCOORD', 'FCOORD', 'HCOORD', 'DCOORD'];

/** Counts come from the file, so the list grows only as lines turn up. */
function repeated<T>(count: number, read: () => T): T[] {
  const items: T[] = [];
  while (items.length < count) items.push(read());
  return items;
}

function version(lines: Lines): number {
  const number = lines.count('the version');
  if (number < 1 || number > NEWEST_VERSION) {
    throw lines.fault(`Version ${number} is not supported: only 1 to ${NEWEST_VERSION} are.`);
  }
  return number;
}

function sense(lines: Lines): 'min' | 'max' {
  const [word] = lines.take(1, 'MIN or MAX');
  const lower = word.toLowerCase();
  if (lower === 'min' || lower === 'max') return lower;
  throw lines.fault(`Expected MIN or MAX, but found ${quoted(word)}.`);
}

function weightLists(lines: Lines): WeightList[] {
  const [count, total] = lines
    .take(2, 'the number of vectors and of their entries')
    .map((field) => lines.whole(field));
  checkSize(lines, count, 'vectors');
  const header = lines.number;
  const lists = repeated(count, () => {
    const length = lines.count('the length of a vector');
    const line = lines.number;
    const entries = repeated(length, () => {
      const [field] = lines.take(1, 'one weight');
      if (lines.real(field) < 0)
        throw lines.fault(`A weight cannot be negative, but this one is ${quoted(field)}.`);
      return field;
    });
    return { line, entries };
  });
  const found = lists.reduce((sum, list) => sum + list.entries.length, 0);
  if (found !== total) throw faultAt(header, `${total} entries are declared, but the vectors have ${found}.`);
  return lists;
}

function checkSize(lines: Lines, size: number, what: string): void {
  if (size <= MAX_SIZE) return;
  const [declared, limit] = [size, MAX_SIZE].map(grouped);
  throw lines.fault(`${declared} ${what} are declared, and the limit is ${limit}.`);
}

const cones =
  (what: string) =>
  (lines: Lines): NamedCone[] => {
    const [total, count] = lines
      .take(2, `the number of ${what} and of cones`)
      .map((field) => lines.whole(field));
    checkSize(lines, total, what);
    checkSize(lines, count, 'cones');
    const header = lines.number;
    const named = repeated(count, () => {
      const [name, size] = lines.take(2, 'a cone and its size');
      return { line: lines.number, name, size: lines.whole(size) };
    });
    const found = named.reduce((sum, cone) => sum + cone.size, 0);
    if (found !== total) throw faultAt(header, `${total} ${what} are declared, but the cones hold ${found}.`);
    return named;
  };

const coordinates =
  (...indices: ('row' | 'variable')[]) =>
  (lines: Lines): Coordinates => {
    const what = `a ${indices.join(', a ')} and a value`;
    const row = indices.indexOf('row');
    const column = indices.indexOf('variable');
    const found = noCoordinates();
    for (let left = lines.count('the number of coordinates'); left > 0; left--) {
      const fields = lines.take(indices.length + 1, what);
      found.lines.push(lines.number);
      found.rows.push(row < 0 ? 0 : lines.whole(fields[row]));
      found.columns.push(column < 0 ? 0 : lines.whole(fields[column]));
      found.values.push(lines.real(fields[indices.length]));
    }
    return found;
  };

function integers(lines: Lines): Integers {
  const line = lines.number;
  const count = lines.count('the number of integer variables');
  checkSize(lines, count, 'integer variables');
  return { line, entries: repeated(count, () => ({ index: lines.count('a variable'), line: lines.number })) };
}

const READERS = {
  VER: version,
  POWCONES: weightLists,
  'POW*CONES': weightLists,
  OBJSENSE: sense,
  VAR: cones('variables'),
  INT: integers,
  CON: cones('rows'),
  OBJACOORD: coordinates('variable'),
  OBJBCOORD: (lines: Lines) => lines.real(lines.take(1, 'the constant of the objective')[0]),
  ACOORD: coordinates('row', 'variable'),
  BCOORD: coordinates('row'),
};

type Keyword = keyof typeof READERS;

export type Blocks = { [K in Keyword]?: ReturnType<(typeof READERS)[K]> };

const isKeyword = (word: string): word is Keyword => Object.hasOwn(READERS, word);

function whyNotKeyword(fields: readonly string[], previous?: Keyword): string {
  const word = fields[0].toUpperCase();
  if (SEMIDEFINITE.includes(word)) return `${word} (semidefinite matrices) is not supported.`;
  if (isKeyword(word)) return `${word} must be alone on its line.`;
  const found = quoted(fields.join(' '));
  if (!previous) return `A CBF file begins with VER, but this one begins with ${found}.`;
  return `Expected a keyword such as ACOORD, but found ${found}. Does ${previous} have more lines than it declares?`;
}

export function readBlocks(text: string): Blocks {
  const lines = new Lines(text);
  const blocks = {} as Blocks;
  let previous: Keyword | undefined;
  for (let fields = lines.next(); fields; fields = lines.next()) {
    const word = fields.join(' ').toUpperCase();
    if (word === 'CHANGE') break;
    if (!isKeyword(word)) throw lines.fault(whyNotKeyword(fields, previous));
    if (word in blocks) throw lines.fault(`${word} appears a second time.`);
    Object.assign(blocks, { [word]: READERS[word](lines) });
    previous = word;
  }
  if (!previous) throw new InputError('The file is empty.');
  return blocks;
}
