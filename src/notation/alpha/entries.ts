import { grouped } from '../../cone/counted.ts';
import { attempt, InputError } from '../../cone/input-error.ts';
import { MAX_DIGITS, MAX_ENTRIES } from '../../cone/limits.ts';
import { evaluate } from './expression.ts';
import { quoted } from '../../cone/quoted.ts';
import { shortcutIn, type Shortcut } from './shortcuts.ts';
import { splitList } from './split-list.ts';
import { plainText, unwrap } from './unwrap.ts';
import { combine, exactly, valueText, type Value } from '../expression/value.ts';

/** Room for the longest list within the limits, in the longest notation. */
const MAX_LENGTH = 3 * MAX_ENTRIES * MAX_DIGITS;
/** Each takes a fifth of a millisecond, and α is read on every keystroke. */
const COSTLY = /\^|\*\*|[√∛∜π]|sqrt|cbrt|exp|log|ln|pi|\be\b/gi;
const MAX_COSTLY = 2 * MAX_ENTRIES;

export interface Entry {
  readonly typed: string;
  readonly value: Value;
}

export interface Entries {
  readonly entries: readonly Entry[];
  readonly notes: readonly string[];
}

function valueOf(subject: string, typed: string): Value {
  const value = attempt(() => evaluate(typed));
  if (value instanceof InputError) throw new InputError(`${subject}, ${quoted(typed)}, ${value.message}`);
  return value;
}

export function readEntries(cells: readonly string[]): Entry[] {
  if (cells.length === 0) throw new InputError('α is empty. Type its weights, such as 1, 2, 3.');
  if (cells.length > MAX_ENTRIES)
    throw new InputError(`α has ${grouped(cells.length)} entries, and the limit is ${grouped(MAX_ENTRIES)}.`);
  if ((cells.join().match(COSTLY)?.length ?? 0) > MAX_COSTLY)
    throw new InputError('α has too many roots, powers and constants to work out. Give some as decimals.');
  const entries = cells.map((typed, i) => {
    if (typed === '') throw new InputError(`Entry ${i + 1} is empty. Write 0 there, or remove a separator.`);
    const value = valueOf(`Entry ${i + 1}`, typed);
    if (value.number.lt(0))
      throw new InputError(`Entry ${i + 1}, ${quoted(typed)}, is negative. Every weight must be 0 or more.`);
    return { typed, value };
  });
  if (entries.every(({ value }) => value.number.n === 0n))
    throw new InputError('Every entry is zero. At least one weight must be positive.');
  return entries;
}

const ONE: Entry = { typed: '1', value: exactly(1n) };

function geometricMean(argument: string): Entries {
  const k = Number(/^[([]?(\d+)[)\]]?$/.exec(argument)?.[1]);
  if (!(k >= 1 && k <= MAX_ENTRIES))
    throw new InputError(
      `Give the number of variables, from 1 to ${grouped(MAX_ENTRIES)}, as in “geomean 20”.`,
    );
  return {
    entries: new Array<Entry>(k).fill(ONE),
    notes: ['The geometric mean is the cone with equal weights.'],
  };
}

function expanded({ kind, argument }: Shortcut): Entries {
  if (kind === 'geomean') return geometricMean(argument);
  if (argument === '') throw new InputError(`Give the exponent p too, as in “${kind} 2.5”.`);
  const p = valueOf('The exponent', argument);
  if (p.number.lt(1))
    throw new InputError(`The ${kind} is convex only for p ≥ 1, but p is ${quoted(argument)}.`);
  const meaning =
    kind === 'power'
      ? 's ≥ |x|ᵖ is (1, s, x) ∈ P(p − 1, 1)'
      : 't ≥ ‖x‖ₚ is t ≥ Σsⱼ with (t, sⱼ, xⱼ) ∈ P(p − 1, 1) for each j';
  const first = { typed: `${argument} − 1`, value: combine(p, 'sub', ONE.value) };
  return { entries: [first, ONE], notes: [`${meaning}. Here p = ${valueText(p)}.`] };
}

/** The entries of a typed list or shortcut, with notes on any choice that reading it took. */
export function entriesOf(text: string): Entries {
  if (text.length > MAX_LENGTH)
    throw new InputError(
      `α is too long. The limits are ${grouped(MAX_ENTRIES)} entries, and ${MAX_DIGITS} digits an entry.`,
    );
  const spaced = /(?<![\d.])\d{1,3}[\u00a0\u2009\u202f]\d{3}(?!\d)/.exec(text.replaceAll('\\,', '\u2009'));
  if (spaced)
    throw new InputError(
      `${quoted(spaced[0])} could be one number or two. Remove the space, or add a comma.`,
    );
  const plain = plainText(text);
  const shortcut = shortcutIn(plain.replaceAll('$', ''));
  if (shortcut) return expanded(shortcut);
  const unwrapped = unwrap(plain);
  if (/^\d+(?: ?[-+] ?\d+)+$/.test(unwrapped.list) && !/ [-+]\d/.test(unwrapped.list))
    throw new InputError(`${quoted(unwrapped.list)} is a sum, not a list. Put commas between the entries.`);
  const { cells, notes } = splitList(unwrapped);
  return { entries: readEntries(cells), notes };
}
