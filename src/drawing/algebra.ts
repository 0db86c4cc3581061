// A move as algebra, in TeX: what takes the place of the cone that it was played on, and why nothing is lost.
//
// Splitting (1,2,3) by (1,2,0) gives the lines  x₁ x₂² ≥ u₁³  and  x₃³ u₁³ ≥ z⁶, that is x₃ u₁ ≥ z².
import type Fraction from 'fraction.js';
import { sum, whole } from '../cone/weights.ts';
import { currentLabel } from '../game/describe.ts';
import { halvingOf } from '../game/midpoint/words.ts';
import { labelOf, texOf } from '../tower/names.ts';
import { resolve, resolved, weightsOf } from '../tower/tower.ts';
import type { Cone, ExpandMove, ShareMove, SplitMove, Tower, Variable } from '../tower/tower.ts';
import { inequalityTex, productTex } from './tex.ts';

const MOST_FACTORS = 8;
/** Of the cones that many splits at once make. */
const MOST_PARTS = 3;

export interface AlgebraLine {
  /** With the exponents that the move gives, where they differ from those of `tex`. */
  readonly unreduced?: string;
  readonly tex: string;
  /** The new cone that this line is. */
  readonly cone?: Cone;
}

export interface Algebra {
  readonly lines: readonly AlgebraLine[];
  /** The number of new cones that have no line. */
  readonly omitted: number;
  /** Plain text. */
  readonly reason: string;
}

type Explanation = Omit<Algebra, 'omitted'>;

function power(base: string, exponent: Fraction): string {
  return exponent.equals(1) ? base : `${base}^{${exponent.toFraction()}}`;
}

const total = (amounts: readonly Fraction[]): Fraction => amounts.reduce((a, b) => a.add(b), whole(0n));

const coneTex = (tower: Tower, cone: Cone): string =>
  inequalityTex(tower, resolved(tower, cone), MOST_FACTORS);

/** A new cone, whose exponents added up to `degree` before they were made coprime. */
function lineOf(tower: Tower, cone: Cone, degree?: Fraction): AlgebraLine {
  const line = { cone, tex: coneTex(tower, cone) };
  const scale = degree?.div(sum(weightsOf(cone)));
  if (!degree || !scale || scale.equals(1) || cone.terms.length > MOST_FACTORS) return line;
  const name = (variable: Variable) => texOf(tower, resolve(tower, variable));
  const factors = cone.terms.map(({ variable, weight }) => power(name(variable), scale.mul(weight)));
  const base = cone.norm ? `\\lVert ${name(cone.base)} \\rVert` : name(cone.base);
  return { ...line, unreduced: `${productTex(factors)} \\geq ${power(base, degree)}` };
}

function splitAlgebra(tower: Tower, cone: Cone, move: SplitMove, made: readonly Cone[]): Explanation {
  const parts = made.slice(0, -1).slice(0, MOST_PARTS);
  const lines = [
    ...parts.map((part, i) => lineOf(tower, part, total(move.parts[i].map(({ weight }) => weight)))),
    lineOf(tower, made.at(-1)!, whole(sum(weightsOf(cone)))),
  ];
  const name = currentLabel(tower, parts[0].base);
  const reason =
    move.parts.length === 1
      ? `${name} stands in for part of the product. It can be as large as that part allows, so nothing is lost.`
      : 'Each part of the product gets a stand-in. That can be as large as its part allows, so nothing is lost.';
  return { lines, reason };
}

function expandAlgebra(tower: Tower, cone: Cone, { by }: ExpandMove, made: readonly Cone[]): Explanation {
  const inner = made.at(-1)!;
  const expanded = lineOf(tower, inner, by.add(sum(weightsOf(cone))));
  const name = currentLabel(tower, inner.base);
  const times = by.equals(1) ? name : `${name} to the power ${by.toFraction()}`;
  if (!cone.norm) {
    return {
      lines: [{ tex: coneTex(tower, cone) }, expanded],
      reason: `Both sides are multiplied by ${times}.`,
    };
  }
  const multiplied = by.n > 0n ? `, and both sides are multiplied by ${times}` : '';
  return {
    lines: [lineOf(tower, made[0]), expanded],
    reason: `${name} stands in for the norm${multiplied}.`,
  };
}

function shareAlgebra(tower: Tower, cone: Cone, { twin }: ShareMove): Explanation {
  const old = labelOf(tower, cone.base);
  const kept = currentLabel(tower, twin);
  const own = { ...resolved(tower, cone), base: cone.base };
  return {
    lines: [
      { tex: inequalityTex(tower, own, MOST_FACTORS) },
      { tex: `${texOf(tower, cone.base)} = ${texOf(tower, resolve(tower, twin))}` },
    ],
    reason: `The twins stand for the same product, so ${kept} serves for both, and this cone goes. The spare twin is renamed ${old}, and the rest are numbered afresh.`,
  };
}

function tidyAlgebra(tower: Tower, cone: Cone, made: Cone): Explanation {
  const before = { tex: coneTex(tower, cone) };
  const after = lineOf(tower, made);
  if (before.tex === after.tex)
    return { lines: [after], reason: 'A factor with the exponent 0 is 1, so it is dropped.' };
  return { lines: [before, after], reason: 'It is the same inequality, written another way.' };
}

/** A split that made its base a midpoint, as the midpoint game sees it: that cone, and those of its new ends. */
export function midpointAlgebra(tower: Tower, cone: Cone): Algebra | undefined {
  const halving = halvingOf(tower, cone);
  if (!halving) return undefined;
  const fresh = cone.children
    .map((id) => tower.cones[id])
    .filter((end) => end !== halving && end.move?.rule !== 'share');
  const names = fresh.map((end) => currentLabel(tower, end.base)).join(' and ');
  const reason =
    fresh.length === 0
      ? 'Both ends are there already, so no cone is added.'
      : `Each new end has a cone of its own: here ${names}.`;
  return { lines: [halving, ...fresh].map((made) => lineOf(tower, made)), reason, omitted: 0 };
}

/** Of the move that was played on this cone. */
export function algebraOf(tower: Tower, cone: Cone): Algebra {
  const move = cone.move!;
  const made = cone.children.map((id) => tower.cones[id]);
  switch (move.rule) {
    case 'split':
      return {
        ...splitAlgebra(tower, cone, move, made),
        omitted: Math.max(0, move.parts.length - MOST_PARTS),
      };
    case 'expand':
      return { ...expandAlgebra(tower, cone, move, made), omitted: 0 };
    case 'share':
      return { ...shareAlgebra(tower, cone, move), omitted: 0 };
    case 'tidy':
      return { ...tidyAlgebra(tower, cone, made[0]), omitted: 0 };
  }
}
