// Towers from anywhere, as plain lists of names.
import { InputError } from '../cone/input-error.ts';
import type { Base, Weights } from '../cone/weights.ts';
import type { Inequality } from '../tower/tower.ts';
import { faultIn } from '../tower/verify.ts';
import { readAlpha, type Alpha } from './alpha.ts';
import { baseOf, isRecord, listOf, mustBe } from './checks.ts';

/** [a, b, c] is a·b ≥ c², and [a, c] is a ≥ ‖c‖. */
export interface ConeList {
  readonly alpha: Alpha;
  readonly base: Base;
  readonly cones: readonly (readonly string[])[] | null;
  /** The exponents on the left of each cone, if they are not 1. */
  readonly weights?: readonly (readonly string[])[];
  /** How far an approximation of α may move each αᵢ/S: 1e-9. */
  readonly tolerance?: number;
}

interface Approximation {
  /** Only where α was approximated: the weights that the verdict is about. */
  readonly alpha?: string[];
  /** Only then, too: the largest change in any αᵢ/S. */
  readonly approximationError?: number;
}

export type Verdict = Approximation &
  ({ readonly valid: true } | { readonly valid: false; readonly fault: string });

export interface Dual {
  readonly s: number[];
  readonly t: number[];
}

interface NamedCone {
  /** The left-hand side, and then the base. */
  readonly names: readonly string[];
  readonly weights: Weights;
}

/** 7 or 1000000000000, but not -3, 1.5 or 0x10. Longer ones would only slow the exact arithmetic. */
const WEIGHT = /^\d{1,100}$/;

function namesOf(cone: unknown, subject: string): string[] {
  const names = listOf(subject, 'a list of names', cone);
  if (names.length !== 2 && names.length !== 3)
    throw new InputError(`${subject} must list two or three variables.`);
  return names.map((name, j) => {
    // A number would be taken for a variable, though its writer meant a constant.
    if (typeof name === 'string' && Number.isNaN(Number(name))) return name;
    throw mustBe(`${subject}, variable ${j + 1},`, 'a name, such as “x1”, “z” or “u”', name);
  });
}

function weightsOf(row: unknown, length: number, cone: number): Weights {
  const weights = listOf(`The row of weights for cone ${cone}`, 'a list', row);
  if (weights.length !== length)
    throw new InputError(`Cone ${cone} needs one weight for each of the ${length} on its left-hand side.`);
  return weights.map((weight, j) => {
    const isExact = typeof weight === 'string' || typeof weight === 'bigint' || Number.isSafeInteger(weight);
    if (isExact && WEIGHT.test(String(weight))) return BigInt(String(weight));
    throw mustBe(`Weight ${j + 1} of cone ${cone}`, 'a whole number, 0 or more, of up to 100 digits', weight);
  });
}

function conesOf(tower: ConeList): NamedCone[] {
  if (!isRecord(tower)) throw mustBe('The tower', 'an object with alpha, base and cones', tower);
  if (tower.cones === null) throw new InputError('This tower was only counted, so it has no cones.');
  const cones = listOf('cones', 'a list', tower.cones).map((cone, i) => namesOf(cone, `Cone ${i + 1}`));
  if (tower.weights === undefined || tower.weights === null)
    return cones.map((names) => ({ names, weights: names.slice(1).map(() => 1n) }));
  const rows = listOf('weights', 'a list', tower.weights);
  if (rows.length !== cones.length)
    throw new InputError(`weights needs one row for each cone: ${cones.length}, not ${rows.length}.`);
  return cones.map((names, i) => ({ names, weights: weightsOf(rows[i], names.length - 1, i + 1) }));
}

function faultAmong(cones: readonly NamedCone[], alpha: Weights, base: Base): string | undefined {
  const fixed = [...alpha.map((_, i) => `x${i + 1}`), 'z'];
  const allNames = [...new Set([...fixed, ...cones.flatMap((cone) => cone.names)])];
  const numbers = new Map(allNames.map((name, variable) => [name, variable]));
  const inequalities = cones.map(({ names, weights }): Inequality => ({
    terms: weights.map((weight, j) => ({ variable: numbers.get(names[j])!, weight })),
    base: numbers.get(names.at(-1)!)!,
    norm: false,
  }));
  if (cones.length === 0 && base === 'simple') {
    // x ≥ z is linear, and is not listed.
    const terms = [{ variable: alpha.findIndex(Boolean), weight: 1n }];
    inequalities.push({ terms, base: alpha.length, norm: false });
  }
  return faultIn(alpha, base, inequalities, (variable) => allNames[variable]);
}

/** Whether these cones are exactly equivalent to the power cone. The names x1 … xk and z are fixed. */
export function verifyList(tower: ConeList): Verdict {
  const cones = conesOf(tower);
  const { alpha, approximate, error } = readAlpha(tower.alpha, { tolerance: tower.tolerance });
  const fault = faultAmong(cones, alpha, baseOf(tower.base));
  const approximation = approximate && { alpha: alpha.map(String), approximationError: error };
  return fault ? { valid: false, fault, ...approximation } : { valid: true, ...approximation };
}

/** The dual of each name in a cone, from the solver's dual y of that cone. */
function multipliers({ names }: NamedCone, dual: unknown, subject: string, base: Base): number[][] {
  const y = listOf(subject, 'a list of numbers', dual).map((value, j) => {
    if (typeof value === 'number' && Number.isFinite(value)) return value;
    throw mustBe(`${subject}, entry ${j + 1},`, 'a finite number', value);
  });
  const mayBeVector = base === 'norm' && names.at(-1) === 'z';
  if (mayBeVector ? y.length < names.length : y.length !== names.length)
    throw new InputError(`${subject} needs ${mayBeVector ? 'at least ' : ''}${names.length} numbers.`);
  if (names.length === 2) return [[y[0]], y.slice(1)];
  return [[y[0] + y[1]], [y[0] - y[1]], y.slice(2).map((value) => 2 * value)];
}

/**
 * The dual of the power cone, from a solver's dual y for each cone in the list: that of (a+b, a−b, 2c) ∈ Q
 * for [a, b, c], and that of (a, c) ∈ Q for [a, c]. Duals on bounds outside the list are the caller's to add.
 */
export function recover(tower: ConeList, duals: readonly (readonly number[])[]): Dual {
  const cones = conesOf(tower);
  if (cones.some(({ weights }) => weights.some((weight) => weight !== 1n)))
    throw new InputError('Only a tower of second-order cones has duals of this form.');
  const { alpha } = readAlpha(tower.alpha, { tolerance: tower.tolerance });
  const base = baseOf(tower.base);
  const fault = faultAmong(cones, alpha, base);
  if (fault) throw new InputError(`This tower is not the power cone, so it cannot give its dual. ${fault}`);
  const given = listOf('The duals', 'a list, with one dual for each cone', duals);
  if (given.length !== cones.length)
    throw new InputError(`The tower has ${cones.length} cones, but there are ${given.length} duals.`);

  const totals = new Map<string, number[]>();
  for (const [i, cone] of cones.entries()) {
    for (const [j, values] of multipliers(cone, given[i], `The dual of cone ${i + 1}`, base).entries()) {
      const before = totals.get(cone.names[j]);
      totals.set(cone.names[j], before ? values.map((value, at) => value + before[at]) : values);
    }
  }
  return { s: alpha.map((_, i) => totals.get(`x${i + 1}`)?.[0] ?? 0), t: totals.get('z') ?? [0] };
}
