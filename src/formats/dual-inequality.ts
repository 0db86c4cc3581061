// A dual, written as what it is: a linear inequality that holds on the whole cone, such as x₁ + 16x₂ − 8u₁ ≥ 0.
import { indexed, isSymbol } from '../tower/maths-text.ts';
import { bareLabelOf, labelOf } from '../tower/names.ts';
import type { Dual } from '../tower/rules/dual.ts';
import { resolve, type Cone, type Tower, type Variable } from '../tower/tower.ts';
import { figure } from './figures.ts';

export interface LinearTerm {
  /** As it is shown. "1" is the constant. */
  readonly name: string;
  readonly coefficient: number;
}

/** What is left of a sum after cancelling counts as 0 below this share of its parts. */
const CANCELLED = 1e-5;

/** One name for each entry of a base: z, or x and y for ‖(x, y)‖, or z₁, z₂ and z₃. */
export function baseNames(tower: Tower, base: Variable, count: number): string[] {
  if (count === 1) return [labelOf(tower, base)];
  // "(x, y − 1)" has two.
  const entries = bareLabelOf(tower, base)
    .replace(/^\((.*)\)$/, '$1')
    .split(', ');
  if (entries.length === count) return entries.map((entry) => (isSymbol(entry) ? entry : `(${entry})`));
  return Array.from({ length: count }, (_, i) => indexed('z', i + 1));
}

/** Like terms added up, in the order that they first come. Those that cancel stay, as 0. */
export function summed(terms: readonly LinearTerm[]): LinearTerm[] {
  const totals = new Map<string, { sum: number; size: number }>();
  for (const { name, coefficient } of terms) {
    const { sum = 0, size = 0 } = totals.get(name) ?? {};
    totals.set(name, { sum: sum + coefficient, size: size + Math.abs(coefficient) });
  }
  return [...totals].map(([name, { sum, size }]) => ({
    name,
    coefficient: Math.abs(sum) < CANCELLED * size ? 0 : sum,
  }));
}

/** The left-hand side of a cone's dual. `leaving` holds its terms on variables that it shares with other cones. */
export function dualTerms(
  tower: Tower,
  cone: Cone,
  { s, t, leaving = new Map() }: Dual & { readonly leaving?: ReadonlyMap<Variable, number> },
): LinearTerm[] {
  const names = baseNames(tower, resolve(tower, cone.base), t.length);
  return summed([
    ...[...s, ...leaving]
      .sort(([a], [b]) => a - b)
      .map(([variable, coefficient]) => ({ name: labelOf(tower, variable), coefficient })),
    ...t.map((coefficient, i) => ({ name: names[i], coefficient })),
  ]);
}

/** "16x₂", "+ 16x₂", "− u₁", "+ 1.4" or "+ 0.2·cost". */
export function termText({ name, coefficient }: LinearTerm, isFirst: boolean, digits = 3): string {
  const size = figure(Math.abs(coefficient), digits);
  const sign = coefficient < 0 ? (isFirst ? '−' : '− ') : isFirst ? '' : '+ ';
  if (name === '1') return sign + size;
  if (size === '1') return sign + name;
  // x, u₁₂ and (x − 1) can follow a number at once. After 2e−8, or as e itself, they could be misread.
  const canFollow = /^(?:[^\de][₀-₉]*$|\()/u.test(name) && !size.includes('e');
  return `${sign}${size}${canFollow ? '' : '·'}${name}`;
}

/** "x₁ + 16x₂ − 8u₁ ≥ 0". Past `most` terms, those before the last are left out. */
export function inequalityText(terms: readonly LinearTerm[], digits = 3, most = Infinity): string {
  const parts = terms
    .filter(({ coefficient }) => coefficient !== 0)
    .map((term, i) => termText(term, i === 0, digits));
  const shown =
    parts.length > most ? [...parts.slice(0, most - 1), most > 1 ? '+ …' : '…', parts.at(-1)] : parts;
  return `${shown.join(' ') || '0'} ≥ 0`;
}
