import { checkTolerance, DEFAULT_TOLERANCE, rungsOf, targetOf } from '../cone/approximation/rungs.ts';
import { entriesOf, readEntries, type Entries, type Entry } from './alpha/entries.ts';
import { exactWeights } from './expression/proportion.ts';
import { quoted } from '../cone/quoted.ts';
import { suggestionFor, type Suggestion } from './alpha/suggestion.ts';
import { valueText } from './expression/value.ts';
import { sum, whole, type Weights } from '../cone/weights.ts';

export { DEFAULT_TOLERANCE, type Suggestion };

export interface ReadOptions {
  /** The most that an approximation may change any αᵢ/S. */
  readonly tolerance?: number;
}

/** How a typed α was understood. Plain data, so that it can cross to a worker. */
export interface Reading {
  /** Coprime, in the order typed, with zeros kept. */
  readonly alpha: Weights;
  readonly approximate: boolean;
  /** The largest change in any αᵢ/S, which is 0 unless approximate. */
  readonly error: number;
  readonly entries: readonly { readonly typed: string; readonly read: string }[];
  /** What the entries were multiplied by: 48, 1/2, or 0.318309886184… */
  readonly scale: string;
  readonly notes: readonly string[];
  readonly suggestion?: Suggestion;
}

function floatNotes(entries: readonly Entry[]): string[] {
  const [first, ...others] = entries.filter(({ value }) => value.kind === 'recognised');
  if (!first) return [];
  const rest = others.length === 0 ? '' : `, and ${others.length} more likewise`;
  return [
    `${quoted(first.typed)} was taken for a printed float and read as ${valueText(first.value)}${rest}.`,
  ];
}

function approximationNote(entries: readonly Entry[], error: number): string {
  const cause = entries.some(({ value }) => value.kind === 'irrational')
    ? 'No integers are in this proportion'
    : 'These printed floats have no small common denominator';
  return `${cause}, so α is an approximation: each αᵢ/S is off by at most ${error.toExponential(1)}.`;
}

function scaleText(entries: readonly Entry[], alpha: Weights, approximate: boolean): string {
  const largest = alpha.reduce((best, weight, i) => (weight > alpha[best] ? i : best), 0);
  const { number, kind } = entries[largest].value;
  return valueText({ number: whole(alpha[largest]).div(number), kind: approximate ? 'float' : kind });
}

function readingOf({ entries, notes }: Entries, tolerance = DEFAULT_TOLERANCE): Reading {
  checkTolerance(tolerance);
  const values = entries.map((entry) => entry.value);
  const exact = exactWeights(values);
  const { alpha, error } = exact
    ? { alpha: exact, error: 0 }
    : rungsOf(targetOf(values.map((value) => value.number)), tolerance).find(
        (rung) => rung.error <= tolerance,
      )!;
  const suggestion = exact && suggestionFor(values, exact);
  const isLone = entries.length === 1 && !values[0].number.equals(sum(alpha));
  return {
    alpha,
    approximate: !exact,
    error,
    entries: entries.map(({ typed, value }) => ({ typed, read: valueText(value) })),
    scale: scaleText(entries, alpha, !exact),
    notes: [
      ...notes,
      ...floatNotes(entries),
      ...(exact ? [] : [approximationNote(entries, error)]),
      ...(isLone ? ['A single entry always scales to 1. Put commas between entries to give more.'] : []),
    ],
    ...(suggestion && { suggestion }),
  };
}

/** Reads α as people type or paste it. What cannot be read, or could be read two ways, throws an InputError. */
export const readAlpha = (text: string, options: ReadOptions = {}): Reading =>
  readingOf(entriesOf(text), options.tolerance);

/** Reads entries that are separated already, as in a CBF file. */
export const readWeights = (entries: readonly string[], tolerance?: number): Reading =>
  readingOf({ entries: readEntries(entries), notes: [] }, tolerance);
