import { InputError } from '../../cone/input-error.ts';
import type { Base, Weights } from '../../cone/weights.ts';
import type { Problem } from '../problem.ts';

export type Numbers = Readonly<Record<string, number>>;

/** A number that the user can edit. */
export interface Field {
  readonly key: string;
  /** In TeX. */
  readonly label: string;
  readonly initial: number;
  /** Of the slider. A typed number may lie outside it. */
  readonly range: readonly [number, number];
  readonly scale: 'linear' | 'log';
  /** Of a linear slider. */
  readonly step?: number;
  /** The least and the most that are accepted. */
  readonly limits: readonly [number, number];
}

/** All that an example depends on. `settingFor` makes one. */
export interface Setting {
  readonly numbers: Numbers;
  /** Of every power cone in the problem. */
  readonly alpha: Weights;
  readonly base: Base;
}

/** The optimum, and the dual of the first power cone. */
export interface ClosedForm {
  readonly objective: number;
  readonly s: readonly number[];
  readonly t: readonly number[];
}

/** Points to drag, and the line that a solution fits to them. */
export interface Plot {
  /** The keys of the fields that hold each point. */
  readonly points: readonly { readonly x: string; readonly y: string }[];
  line(x: readonly number[]): { slope: number; intercept: number };
}

export interface Example {
  /** For links. */
  readonly name: string;
  readonly title: string;
  /** In plain text. */
  readonly note: string;
  /** Fixed, worked out from the numbers, or the α that the user is playing. */
  readonly alpha: Weights | ((numbers: Numbers) => Weights) | 'current';
  readonly needsNormBase: boolean;
  fields(currentAlpha: Weights): Field[];
  /** In TeX, for display mode. */
  statement(setting: Setting): string;
  build(setting: Setting): Problem;
  /** In TeX, one for each variable. */
  variableNames(setting: Setting): string[];
  closedForm?(setting: Setting): ClosedForm;
  readonly plot?: Plot;
}

function checked({ key, limits: [least, most] }: Field, value: number): number {
  if (value >= least && value <= most) return value;
  const text = (limit: number) => (Math.abs(limit) < 1e4 ? limit : limit.toExponential().replace('+', ''));
  throw new InputError(`${key} must be a number from ${text(least)} to ${text(most)}.`);
}

/** The example with the user's edits, for the cone that they are playing. A bad number throws an InputError. */
export function settingFor(
  example: Example,
  edits: Numbers,
  current: Pick<Setting, 'alpha' | 'base'>,
): Setting {
  const numbers = Object.fromEntries(
    example
      .fields(current.alpha)
      .map((field) => [field.key, checked(field, edits[field.key] ?? field.initial)]),
  );
  const { alpha } = example;
  return {
    numbers,
    alpha: alpha === 'current' ? current.alpha : typeof alpha === 'function' ? alpha(numbers) : alpha,
    base: example.needsNormBase ? 'norm' : current.base,
  };
}
