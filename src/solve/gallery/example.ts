import { InputError } from '../../cone/input-error.ts';
import type { Base, Weights } from '../../cone/weights.ts';
import { readWeights } from '../../notation/read-alpha.ts';

/** Values for a model's lets, by name. */
export type Numbers = Readonly<Record<string, number>>;

/** The cone that the user is playing. */
export interface Played {
  readonly alpha: Weights;
  readonly base: Base;
}

/** The optimum, and the dual of the first power cone by the names of its entries. */
export interface ClosedForm {
  readonly objective: number;
  readonly dual: Readonly<Record<string, number>>;
}

/** Points to drag, by the lets that hold them, and the variables of the line that is fitted to them. */
export interface Plot {
  readonly points: readonly { readonly x: string; readonly y: string }[];
  readonly slope: string;
  readonly intercept: string;
}

/** A problem of the gallery. Its model alone defines it. */
export interface Example {
  /** For links. */
  readonly name: string;
  readonly title: string;
  /** In plain text. */
  readonly note: string;
  model(played: Played): string;
  /** The α of its cones, for the numbers that were changed. Without it, the model follows the α being played. */
  alpha?(numbers: Numbers): Weights;
  /** The ends of a slider, where the usual ones would not do. */
  readonly ranges?: Readonly<Record<string, readonly [number, number]>>;
  /** What the links of version 1.0 call a let. */
  readonly formerNames?: Readonly<Record<string, string>>;
  closedForm?(lets: Numbers, alpha: Weights): ClosedForm;
  readonly plot?: Plot;
}

/** (p − 1, 1), which is (1) for p = 1. */
export function alphaOfExponent(p: number): Weights {
  if (!(p >= 1)) throw new InputError('p must be 1 or more.');
  const [numerator, denominator] = readWeights([String(p), '1']).alpha;
  return p === 1 ? [1n] : [numerator - denominator, denominator];
}
