// What the examples are put together from.
import { readWeights } from '../../notation/read-alpha.ts';
import type { Weights } from '../../cone/weights.ts';
import { affine, type Affine } from '../affine.ts';
import type { PowerBlock } from '../problem.ts';
import type { Field, Numbers, Setting } from './example.ts';

const LARGEST = 1e12;

export const positive = (
  key: string,
  label: string,
  initial: number,
  range: Field['range'] = [0.01, 100],
): Field => ({
  key,
  label,
  initial,
  range,
  scale: 'log',
  limits: [1e-12, LARGEST],
});

export const signed = (
  key: string,
  label: string,
  initial: number,
  range: Field['range'] = [-5, 5],
): Field => ({
  key,
  label,
  initial,
  range,
  scale: 'linear',
  step: 0.1,
  limits: [-LARGEST, LARGEST],
});

export const exponent = (initial: number): Field => ({
  ...signed('p', 'p', initial, [1, 8]),
  limits: [1, 20],
});

/** (p − 1, 1) */
export function alphaOfExponent({ p }: Numbers): Weights {
  const [numerator, denominator] = readWeights([String(p), '1']).alpha;
  return [numerator - denominator, denominator];
}

export const powerCone = ({ alpha, base }: Setting, baseSize = 1): PowerBlock => ({
  kind: 'POW',
  size: alpha.length + baseSize,
  alpha,
  simple: base === 'simple',
});

/** The row x[index] − value, for an equality. */
export const fixedAt = (index: number, value: number): Affine => affine([[index, 1]], -value);

export const texNumber = (value: number): string =>
  String(Number(value.toPrecision(6))).replace(/e\+?(.+)/, ' \\cdot 10^{$1}');

/** 2 x − 3 y, from coefficients and names. */
export const texSum = (terms: readonly (readonly [number, string])[]): string =>
  terms
    .map(([coefficient, name]) => `${texNumber(coefficient)}\\,${name}`)
    .join(' + ')
    .replaceAll('+ -', '- ');

/** Weights that would not fit the panel are just called α. */
export const texCone = ({ alpha }: Setting, mark = ''): string =>
  `\\mathcal{P}(${alpha.join().length <= 14 ? alpha.join(', ') : '\\alpha'})${mark}`;

export function texProblem(
  verb: 'minimise' | 'maximise',
  objective: string,
  constraints: readonly string[],
): string {
  const lines = `& \\text{${verb}} \\ \\ ${objective} \\\\ & \\text{s.t.} \\ \\ ${constraints.join(' \\\\ & \\phantom{\\text{s.t.}} \\ \\ ')}`;
  return `\\begin{aligned} ${lines} \\end{aligned}`;
}
