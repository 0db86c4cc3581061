import { DEFAULT_TOLERANCE } from '../cone/approximation/rungs.ts';
import { quoted } from '../cone/quoted.ts';
import { sum, whole, type Base, type Weights } from '../cone/weights.ts';
import { readEntries, type Entry } from './alpha/entries.ts';
import { complementFor, suggestionFor, type Suggestion } from './alpha/suggestion.ts';
import { proportionOf } from './expression/proportion.ts';
import { valueText } from './expression/value.ts';
import { meaningOf } from './meaning.ts';
import type { Form, WrittenCone } from './written/cone.ts';
import type { Explanation } from './written/explanation.ts';

export { DEFAULT_TOLERANCE, type Suggestion };

export interface ReadOptions {
  /** The most that an approximation may change any αᵢ/S. */
  readonly tolerance?: number;
}

/** How a typed α was understood. Plain data, so that it can cross to a worker. */
export interface Reading extends Form {
  /** Coprime, in the order typed, with zeros kept. */
  readonly alpha: Weights;
  readonly approximate: boolean;
  /** The largest change in any αᵢ/S, which is 0 unless approximate. */
  readonly error: number;
  /** Of an inequality: each factor, and its exponent. */
  readonly entries: readonly { readonly typed: string; readonly read: string }[];
  /** What the entries were multiplied by: 48, 1/2, or 0.318309886184… */
  readonly scale: string;
  readonly notes: readonly string[];
  readonly suggestion?: Suggestion;
  /** For a lone number below 1, the two weights that it may have stood for: "0.75, 0.25". */
  readonly complement?: string;
  readonly explanation?: Explanation;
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

function readingOf({ entries, notes, form, explain }: WrittenCone, tolerance?: number): Reading {
  const values = entries.map((entry) => entry.value);
  const { alpha, error, approximate } = proportionOf(values, tolerance);
  // The entries of an inequality were not typed as such, so there is no other way to type them.
  const isList = !form;
  const suggestion = isList && !approximate && suggestionFor(values, alpha);
  const isLone = isList && entries.length === 1 && !values[0].number.equals(sum(alpha));
  const complement = isLone && complementFor(entries[0]);
  return {
    alpha,
    approximate,
    error,
    entries: entries.map(({ typed, value }) => ({ typed, read: valueText(value) })),
    scale: scaleText(entries, alpha, approximate),
    notes: [
      ...notes,
      ...(isList ? floatNotes(entries) : []),
      ...(approximate ? [approximationNote(entries, error)] : []),
      ...(isLone ? ['A single entry always scales to 1. Put commas between entries to give more.'] : []),
    ],
    ...(suggestion && { suggestion }),
    ...(complement && { complement }),
    ...form,
    ...(explain && { explanation: explain(alpha) }),
  };
}

/**
 * Reads α, or an inequality, as people type or paste it. What cannot be read, or could be read two ways,
 * throws an InputError.
 */
export const readAlpha = (text: string, options: ReadOptions = {}): Reading =>
  readingOf(meaningOf(text), options.tolerance);

/** Reads entries that are separated already, as in a CBF file. */
export const readWeights = (entries: readonly string[], tolerance?: number): Reading =>
  readingOf({ entries: readEntries(entries), notes: [] }, tolerance);

/** The base that was asked for, or else the one that follows from what was typed. */
export const baseFor = (reading: Form, asked?: Base): Base => asked ?? reading.base ?? 'norm';

/** What to tell someone who asked for a base that is too narrow for what they typed. */
export function baseWarning({ needsNorm }: Form, base: Base): string | undefined {
  if (!needsNorm || base === 'norm') return undefined;
  return 'What you typed allows negative values, which need a norm base. On a simple base, the tower forbids them.';
}
