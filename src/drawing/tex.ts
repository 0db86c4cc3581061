import { sum } from '../cone/weights.ts';
import { texOf } from '../tower/names.ts';
import { weightsOf, withoutZeros, type Inequality, type Tower } from '../tower/tower.ts';

const raised = (base: string, exponent: bigint): string => (exponent === 1n ? base : `${base}^{${exponent}}`);

export function productTex(factors: readonly string[]): string {
  // Words would run together.
  if (factors.some((factor) => factor.includes('\\mathit'))) return factors.join(' \\cdot ');
  // No thin spaces in a long one: each is a macro, and KaTeX stops after 1,000 expansions.
  return factors.join(factors.length > 4 ? ' \\allowbreak ' : ' \\, ');
}

/** The factors on the left of an inequality, and its right-hand side. Zero weights are left out. */
export function sidesTex(tower: Tower, inequality: Inequality): { factors: string[]; right: string } {
  const factors = withoutZeros(inequality.terms).map((term) =>
    raised(texOf(tower, term.variable), term.weight),
  );
  const base = texOf(tower, inequality.base);
  return {
    factors,
    right: raised(inequality.norm ? `\\lVert ${base} \\rVert` : base, sum(weightsOf(inequality))),
  };
}

/** x_{1} \, x_{2}^{2} \geq \lVert z \rVert^{3}, for amsmath or KaTeX. A long product can break across lines. */
export function inequalityTex(tower: Tower, inequality: Inequality, mostFactors = Infinity): string {
  const { factors: all, right } = sidesTex(tower, inequality);
  const factors = all.length > mostFactors ? [...all.slice(0, mostFactors - 2), '\\cdots', all.at(-1)!] : all;
  return `${productTex(factors)} \\geq ${right}`;
}
