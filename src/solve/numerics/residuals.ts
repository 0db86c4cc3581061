import { sidesOf, type Side } from '../../cone/membership.ts';
import { bulkAt, valueAt } from '../affine.ts';
import { baseOf, partOf, placedBlocks, sharesOf, type Block, type Problem } from '../problem.ts';
import { TOLERANCES } from './tolerances.ts';

/** All are relative, in the scale of the solution itself, so that they are the same in any units. */
export interface Residuals {
  /** How far the worst entry is outside its cone, or what all such errors together are worth in the optimum. */
  readonly primal: number;
  /** The same for the duals, and for σc = Aᵀy + s. */
  readonly dual: number;
  /** Between the primal and the dual objective. */
  readonly gap: number;
  /** The sum over all blocks of |valueᵀdual|. */
  readonly complementarity: number;
}

export function worstOf({ primal, dual, gap, complementarity }: Residuals): number {
  const worst = Math.max(primal, dual, gap, complementarity);
  return Number.isNaN(worst) ? Infinity : worst;
}

/** The value of every entry. One that is within rounding of zero is zero, since no x could do better. */
export const valuesAt = (problem: Problem, x: readonly number[]): number[] =>
  x.concat(
    problem.rows.map((row) => {
      const value = valueAt(row, x);
      return Math.abs(value) <= TOLERANCES.rounding * bulkAt(row, x) ? 0 : value;
    }),
  );

/** A curved cone is P(α) or P(α)* once its base is multiplied by a factor. */
export const asPowerCone = ({ kind }: Block): { side: Side; baseFactor: number } => ({
  side: kind === 'POW*' ? 'dual' : 'primal',
  baseFactor: kind === 'QR' ? Math.SQRT1_2 : 1,
});

/** 0/0 is 0: no error is none on any scale. */
export const shareOf = (error: number, scale: number): number => (error === 0 ? 0 : error / scale);

function linearViolation(kind: Block['kind'], value: number): number {
  if (kind === 'L=') return Math.abs(value);
  return kind === 'F' ? 0 : Math.max(0, kind === 'L+' ? -value : value);
}

/** The share of its scale by which each entry must be allowed to move, for the values to be in a curved cone. */
export function curvedViolation(block: Block, values: readonly number[], scales: readonly number[]): number {
  const beta = sharesOf(block)!;
  const { side, baseFactor } = asPowerCone(block);
  const base = baseOf(block);
  const bounded = side === 'primal' && base === 'simple' ? values.length : beta.length;
  const moved = values.slice();
  const isEnough = (share: number) => {
    for (let i = 0; i < values.length; i++) {
      const move = share * scales[i];
      if (i < bounded && values[i] + move < 0) return false;
      if (i < beta.length) moved[i] = values[i] + move;
      else moved[i] = baseFactor * Math.sign(values[i]) * Math.max(0, Math.abs(values[i]) - move);
    }
    const { left, right } = sidesOf(side, beta, moved, base);
    return left >= right;
  };
  if (isEnough(0)) return 0;
  // The cone may be steep here, so bisect on the exponent, to within a quarter.
  let low = Number.EPSILON;
  let high = 1;
  while (high > 1.25 * low) {
    const middle = Math.sqrt(low * high);
    if (isEnough(middle)) high = middle;
    else low = middle;
  }
  return high;
}

/** For each entry: the share of its scale by which it must be allowed to move, for all to be in their cones. */
export function violationsOf(
  problem: Problem,
  values: readonly number[],
  scales: readonly number[],
): number[] {
  const violations = new Array<number>(values.length).fill(0);
  for (const placed of placedBlocks(problem)) {
    const { block, start } = placed;
    const end = start + block.size;
    if (sharesOf(block)) {
      violations.fill(curvedViolation(block, partOf(values, placed), partOf(scales, placed)), start, end);
      continue;
    }
    for (let entry = start; entry < end; entry++)
      violations[entry] = shareOf(linearViolation(block.kind, values[entry]), scales[entry]);
  }
  return violations;
}
