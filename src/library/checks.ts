// Callers from JavaScript have no types to guard them, so all that enters the library is checked here first.
import Fraction from 'fraction.js';
import { checkTolerance } from '../cone/approximation/rungs.ts';
import { InputError } from '../cone/input-error.ts';
import { quoted } from '../cone/quoted.ts';
import { BASES, type Base } from '../cone/weights.ts';
import { SOLVER_NAMES } from '../solve/solvers/solver.ts';
import { strategyChoice } from '../strategies/index.ts';

/** A value for a message. Nothing of an object is read, since even its toString may throw. */
function shown(value: unknown): string {
  if (value === undefined) return 'missing';
  if (typeof value === 'string') return quoted(value);
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'object' && value !== null) return 'an object';
  if (typeof value === 'number' || typeof value === 'boolean' || value === null) return String(value);
  return `a ${typeof value}`;
}

export const mustBe = (subject: string, wanted: string, value: unknown): InputError =>
  new InputError(`${subject} must be ${wanted}, but is ${shown(value)}.`);

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The items of an array or a typed array, with any holes as undefined. */
export function listOf(subject: string, wanted: string, value: unknown): unknown[] {
  if (Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value))
    return Array.from(value as ArrayLike<unknown>);
  throw mustBe(subject, wanted, value);
}

function textOf(subject: string, value: unknown): string {
  if (typeof value === 'string') return value;
  throw mustBe(subject, 'text', value);
}

/** A problem, as text or as the bytes of a file. */
export function sourceOf(value: unknown): string | Uint8Array {
  if (typeof value === 'string') return value;
  if (value instanceof ArrayBuffer) return new Uint8Array(value);
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  throw mustBe('The problem', 'text, or the bytes of a file', value);
}

/** The entries of an α that came as a list, as they would be typed. */
export const entriesOf = (alpha: unknown): string[] =>
  listOf('α', 'text or a list of weights', alpha).map((entry, i) => {
    // A Fraction prints as a repeating decimal, or cut short.
    if (entry instanceof Fraction) return entry.toFraction();
    if (['number', 'bigint', 'string'].includes(typeof entry)) return String(entry);
    throw mustBe(`Entry ${i + 1} of α`, 'a number or text', entry);
  });

export function baseOf(value: unknown): Base {
  const base = BASES.find((kind) => kind === value);
  if (base) return base;
  throw mustBe('The base', BASES.map(quoted).join(' or '), value);
}

type Check = (value: unknown, subject: string) => void;

const holds =
  (wanted: string, test: (value: unknown) => boolean): Check =>
  (value, subject) => {
    if (!test(value)) throw mustBe(subject, wanted, value);
  };

const amount = holds('a number, 0 or more', (value) => typeof value === 'number' && value >= 0);
const flag = holds('true or false', (value) => typeof value === 'boolean');

/** One row for each option of any function. */
const OPTIONS: Record<string, Check> = {
  base: baseOf,
  strategy: (value, subject) => strategyChoice(textOf(subject, value)),
  milliseconds: amount,
  steps: amount,
  tolerance(value, subject) {
    amount(value, subject);
    checkTolerance(value as number);
  },
  solver: holds(SOLVER_NAMES.map(quoted).join(' or '), (value) =>
    SOLVER_NAMES.some((name) => name === value),
  ),
  direct: flag,
  all: flag,
  most: holds('a whole number, 1 or more', (value) => Number.isInteger(value) && (value as number) >= 1),
  onProgress: holds('a function', (value) => typeof value === 'function'),
};

/** The options that we know, checked. One that is null counts as not given. */
export function optionsOf<Options extends object>(options: Options | undefined): Options {
  // A number is the index that `list.map(decompose)` passes.
  const given: unknown = options === undefined || typeof options === 'number' ? {} : options;
  if (!isRecord(given)) throw mustBe('The options', 'an object', given);
  const names = Object.keys(OPTIONS).filter((name) => given[name] !== undefined && given[name] !== null);
  for (const name of names) OPTIONS[name](given[name], `The option ${name}`);
  return Object.fromEntries(names.map((name) => [name, given[name]])) as Options;
}
