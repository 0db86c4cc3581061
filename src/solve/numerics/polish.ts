// A solver meets a constraint to about nine digits of its units. That leaves few digits right in a cone that hardly
// counts in the objective, and dust where the answer is 0. Polishing takes Newton steps on the equations and on the
// broken inequalities, each by the least change relative to the variables' scales. A zero stays zero.
import { norm, sidesOf } from '../../cone/membership.ts';
import { bulkAt, combination, inUnits, times, valueAt, type Affine } from '../affine.ts';
import { baseOf, entriesOf, partOf, placedBlocks, sharesOf, type Block, type Problem } from '../problem.ts';
import { multiplied } from '../vectors.ts';
import { LeastSquares } from './least-squares.ts';
import { asPowerCone } from './residuals.ts';
import { EFFORT, TOLERANCES } from './tolerances.ts';

/** A constraint, as the rows that are ≥ 0 near a point. Once one is broken, they are all held at zero. */
type Constraint = (at: readonly number[]) => Affine[];

/** How exactly one step is worked out. A value that it cuts to this share of itself was meant to become zero. */
const STEP_ERROR = 1e-8;
const STEP_ITERATIONS = 100;

/** The nearest point at which all these rows are zero. */
function corrected(x: readonly number[], rows: readonly Affine[], scales: readonly number[]): number[] {
  const units = x.map((value, j) => (value === 0 ? 0 : scales[j]));
  const equations = new LeastSquares(x.length);
  for (const row of rows) {
    const { coefficients } = inUnits(row, units);
    const length = norm(coefficients) || Infinity;
    equations.add(row.variables, multiplied(coefficients, 1 / length), valueAt(row, x) / length);
  }
  const change = equations.solve(units.map(Math.sign), STEP_ERROR, STEP_ITERATIONS);
  return x.map((value, j) => {
    const next = value + units[j] * change[j];
    return Math.abs(next) <= STEP_ERROR * Math.abs(value) ? 0 : next;
  });
}

/** Both sides of a curved cone are homogeneous, so the row of their slopes has the value left − right. */
function curved(block: Block, beta: readonly number[], rows: readonly Affine[]): Constraint {
  const { side, baseFactor } = asPowerCone(block);
  return (at) => {
    const values = rows.map((row) => valueAt(row, at));
    const { left, right } = sidesOf(side, beta, values, baseOf(block));
    if (right === 0) return [];
    if (beta.some((share, i) => share > 0 && bulkAt(rows[i], at) === 0))
      return rows.slice(beta.length).map((row) => times(row, valueAt(row, at) > 0 ? -1 : 1));
    if (left === 0) return [];
    const slope = (value: number, i: number) =>
      i < beta.length ? beta[i] && (beta[i] * left) / value : (-baseFactor * value) / right;
    return [
      combination(
        rows,
        values.map((value, i) => [i, slope(value, i)]),
      ),
    ];
  };
}

export function polished(
  problem: Problem,
  start: readonly number[],
  scales: readonly number[],
): readonly number[] {
  const entries = entriesOf(problem);
  const equations = placedBlocks(problem).flatMap((placed) =>
    placed.block.kind === 'L=' ? partOf(entries, placed) : [],
  );
  const constraints = placedBlocks(problem).flatMap((placed): Constraint[] => {
    const { block } = placed;
    const beta = sharesOf(block);
    const rows = partOf(entries, placed);
    if (beta) return [curved(block, beta, rows)];
    if (block.kind === 'L-') return rows.map((row) => () => [times(row, -1)]);
    return block.kind === 'L+' ? rows.map((row) => () => [row]) : [];
  });

  const held = new Set<Constraint>();
  let x = start;
  for (let step = 0; step < EFFORT.polishingSteps; step++) {
    const tight = constraints.flatMap((constraint) => {
      const rows = constraint(x);
      if (rows.some((row) => valueAt(row, x) < 0)) held.add(constraint);
      return held.has(constraint) ? rows : [];
    });
    const rows = equations.concat(tight);
    if (rows.every((row) => Math.abs(valueAt(row, x)) <= TOLERANCES.rounding * bulkAt(row, x))) break;
    x = corrected(x, rows, scales);
  }
  return x;
}

/** With every number that is at most this share of its unit made zero. */
export const withoutDust = (x: readonly number[], units: readonly number[], share: number): number[] =>
  x.map((value, j) => (Math.abs(value) <= share * units[j] ? 0 : value));
