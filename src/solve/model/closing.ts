// The last sum of all. Each cone's dual, and each constraint times its price, is an inequality that every feasible
// point obeys. In their sum all cancels but the objective, which is thereby bounded: 2.04 − t ≥ 0.
import { combination } from '../affine.ts';
import { isPower, placedBlocks, sizeOf, type Problem } from '../problem.ts';
import { range } from '../vectors.ts';
import type { Legend } from './legend.ts';

/** Σ coefficient·name ≥ 0, where the name "1" is the constant. */
export interface Addend {
  /** The constraint's label or line, with the number of its power cone, or else with its price. */
  readonly source: { readonly label: string } & ({ readonly cone: number } | { readonly multiple: number });
  readonly terms: readonly { readonly name: string; readonly coefficient: number }[];
}

/** Those that are not 0. `rowDuals` may be an optimum's, or a certificate of infeasibility. */
export function addendsOf(
  problem: Problem,
  { columns, sources }: Legend,
  rowDuals: readonly number[],
): Addend[] {
  const termsOf = (rows: readonly number[]) => {
    const sum = combination(
      problem.rows,
      rows.map((row) => [row, rowDuals[row]]),
    );
    const terms = sum.variables.map((j, i) => ({ name: columns[j], coefficient: sum.coefficients[i] }));
    return [...terms, { name: '1', coefficient: sum.constant }].filter(
      ({ coefficient }) => coefficient !== 0,
    );
  };
  const blocks = placedBlocks(problem).slice(problem.variables.length);
  const rowsOf = ({ start, block }: (typeof blocks)[number]) =>
    range(start - sizeOf(problem.variables), block.size);
  const cones = blocks
    .filter(({ block }) => isPower(block))
    .map((placed, cone) => ({
      source: { cone, label: sources[rowsOf(placed)[0]] },
      terms: termsOf(rowsOf(placed)),
    }));
  const linear = blocks
    .filter(({ block }) => !isPower(block))
    .flatMap(rowsOf)
    .map((row) => ({
      source: { label: sources[row], multiple: Math.abs(rowDuals[row]) },
      terms: termsOf([row]),
    }));
  return [...cones, ...linear].filter(({ terms }) => terms.length > 0);
}
