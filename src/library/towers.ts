import { InputError } from '../cone/input-error.ts';
import { readAlpha, readWeights, type Reading } from '../notation/read-alpha.ts';
import { quoted } from '../cone/quoted.ts';
import { BASES, type Base } from '../cone/weights.ts';
import { decompositionJson, type DecompositionJson } from '../formats/decomposition.ts';
import { decomposeOrCount } from '../strategies/decompose.ts';
import { BEST } from '../strategies/index.ts';
import type { Inequality } from '../tower/tower.ts';
import { faultIn } from '../tower/verify.ts';
import { atlas } from './assets.ts';

/** As it would be typed, or entry by entry. */
export type Alpha = string | readonly (number | bigint | string)[];

export interface SearchOptions {
  /** `best`, which is the default, `subset-sum`, `powers-of-two` or `tower-of-variables`. */
  readonly strategy?: string;
  /** How long `best` may search: 1,000 unless `steps` is given. */
  readonly milliseconds?: number;
  /** How far an approximation of α may move each αᵢ/S: 1e-9. */
  readonly tolerance?: number;
}

export interface DecomposeOptions extends SearchOptions {
  readonly base?: Base;
  /** A budget for `best` that gives the same tower on every machine. */
  readonly steps?: number;
}

export type Decomposition = DecompositionJson;

/** A tower from anywhere. [a, b, c] is a·b ≥ c², and [a, c] is a ≥ ‖c‖. */
export interface ConeList {
  readonly alpha: Alpha;
  readonly base: Base;
  readonly cones: readonly (readonly string[])[] | null;
  /** The two exponents of each cone, if they are not 1. */
  readonly weights?: readonly (readonly string[])[];
}

export type Verdict = { readonly valid: true } | { readonly valid: false; readonly fault: string };

export interface Dual {
  readonly s: number[];
  readonly t: number[];
}

const read = (alpha: Alpha, tolerance?: number): Reading =>
  typeof alpha === 'string' ? readAlpha(alpha, { tolerance }) : readWeights(alpha.map(String), tolerance);

function checked(base: Base): Base {
  if (BASES.includes(base)) return base;
  throw new InputError(`There is no base ${quoted(String(base))}. Choose from ${BASES.join(', ')}.`);
}

function conesOf({ cones }: ConeList): readonly (readonly string[])[] {
  if (!cones) throw new InputError('This tower was only counted, so it has no cones.');
  const odd = cones.findIndex(({ length }) => length !== 2 && length !== 3);
  if (odd >= 0) throw new InputError(`Cone ${odd + 1} must list two or three variables.`);
  return cones;
}

/** A verified tower for α, as `tower-tycoon decompose --format json` prints it. */
export function decompose(alpha: Alpha, options: DecomposeOptions = {}): Decomposition {
  const reading = read(alpha, options.tolerance);
  const base = checked(options.base ?? 'norm');
  const strategy = options.strategy ?? BEST.name;
  return decompositionJson(reading, base, strategy, decomposeOrCount(reading.alpha, options, atlas));
}

/** Whether these cones are exactly equivalent to the power cone. The names x1 … xk and z are fixed. */
export function verify(tower: ConeList): Verdict {
  const { alpha } = read(tower.alpha);
  const numbers = new Map([...alpha.map((_, i) => `x${i + 1}`), 'z'].map((name, i) => [name, i]));
  const numberOf = (name: string) => numbers.get(name) ?? numbers.set(name, numbers.size).size - 1;
  const inequalities = conesOf(tower).map((names, i): Inequality => {
    const terms = names
      .slice(0, -1)
      .map((name, j) => ({ variable: numberOf(name), weight: BigInt(tower.weights?.[i][j] ?? 1) }));
    return { terms, base: numberOf(names.at(-1)!), norm: false };
  });
  // On a simple base, x ≥ z is linear and is not listed.
  const linear = {
    terms: [{ variable: alpha.findIndex(Boolean), weight: 1n }],
    base: alpha.length,
    norm: false,
  };
  const isLinear = inequalities.length === 0 && checked(tower.base) === 'simple';
  const fault = faultIn(alpha, checked(tower.base), isLinear ? [linear] : inequalities);
  return fault ? { valid: false, fault } : { valid: true };
}

/**
 * The dual of the power cone, from a solver's dual y for each cone in the list: that of (a+b, a−b, 2c) ∈ Q
 * for [a, b, c], and that of (a, c) ∈ Q for [a, c]. Duals on bounds outside the list are the caller's to add.
 */
export function recover(tower: ConeList, duals: readonly (readonly number[])[]): Dual {
  const cones = conesOf(tower);
  if (tower.weights) throw new InputError('Only a tower of second-order cones has duals of this form.');
  if (duals.length !== cones.length)
    throw new InputError(`The tower has ${cones.length} cones, but there are ${duals.length} duals.`);
  const totals = new Map<string, number[]>();
  const add = (name: string, values: readonly number[]) =>
    totals.set(
      name,
      values.map((value, i) => value + (totals.get(name)?.[i] ?? 0)),
    );
  cones.forEach((names, i) => {
    const y = duals[i];
    if (y.length < names.length)
      throw new InputError(`The dual of cone ${i + 1} needs at least ${names.length} numbers.`);
    const multipliers =
      names.length === 2
        ? [[y[0]], y.slice(1)]
        : [[y[0] + y[1]], [y[0] - y[1]], y.slice(2).map((value) => 2 * value)];
    names.forEach((name, j) => add(name, multipliers[j]));
  });
  return {
    s: read(tower.alpha).alpha.map((_, i) => totals.get(`x${i + 1}`)?.[0] ?? 0),
    t: totals.get('z') ?? [0],
  };
}
