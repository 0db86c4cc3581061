// Bounds do not find every zero: x = a − b with a ≤ b holds x at zero, though a and b have no bounds. So where an
// answer leans on a small xᵢ, a further solve asks whether that xᵢ can be positive at all.
import { append } from '../../cone/append.ts';
import { affine, bulkAt, combination, valueAt, type Affine } from '../affine.ts';
import { raysOf } from '../duality.ts';
import type { Pairs } from '../lowering/rotation.ts';
import { entriesOf, partOf, sharesOf, sizeOf, type Placed, type Problem } from '../problem.ts';
import { largest, multiplied, range } from '../vectors.ts';
import { curvedCones, linearPart, weightedIn, type Closed } from './faces.ts';
import type { Judge } from './judge.ts';
import type { Half } from './measure.ts';
import { TOLERANCES } from './tolerances.ts';
import { zerosOf } from './zeros.ts';

/** A row that closes its cone if it is zero: xᵢ, or for a quadratic cone h + zᵢ or h − zᵢ. */
export interface Factor {
  readonly cone: Placed;
  readonly i: number;
  readonly row: Affine;
}

function factorsOf(problem: Problem, cone: Placed): Factor[] {
  const rows = partOf(entriesOf(problem), cone);
  if (cone.block.kind !== 'Q') return weightedIn(cone).map((i) => ({ cone, i, row: rows[i] }));
  if (rows.length < 3) return [];
  return range(1, rows.length - 1).flatMap((i) =>
    [1, -1].map((sign) => ({
      cone,
      i,
      row: combination(rows, [
        [0, 1],
        [i, sign],
      ]),
    })),
  );
}

export const allFactors = (problem: Problem): Factor[] =>
  curvedCones(problem).flatMap((cone) => factorsOf(problem, cone));

/**
 * The factors that are small at x. Rescaling follows a small value down, so a factor is held against `units`, which
 * come from the data, and against the largest value.
 */
export function smallFactors(problem: Problem, x: readonly number[], units: readonly number[]): Factor[] {
  const growth = Math.max(1, largest(x.map((value, j) => value / units[j])));
  const sizes = multiplied(units, growth);
  return allFactors(problem).filter(({ row }) => valueAt(row, x) <= TOLERANCES.small * bulkAt(row, sizes));
}

/** Whether a small factor bounds something that is not small. */
export function isSteep(problem: Problem, { values, scales }: Half, units: readonly number[]): boolean {
  const isFelt = (entry: number) => Math.abs(values[entry]) > Math.sqrt(TOLERANCES.small) * scales[entry];
  const x = values.slice(0, sizeOf(problem.variables));
  return smallFactors(problem, x, units).some(({ cone: { block, start }, i }) =>
    range(start, block.size)
      .slice(sharesOf(block)!.length)
      .some((entry) => entry !== start + i && isFelt(entry)),
  );
}

/**
 * Asks for each suspect to be at least its unit, with every constant of the problem multiplied by a new variable
 * τ ≥ 0. If they can all be positive, however slightly, a large τ does that. The suspects' rows come last.
 */
function allPositive(problem: Problem, suspects: readonly Factor[], sizes: readonly number[]): Problem {
  const tau = sizeOf(problem.variables);
  const withTau = (row: Affine, constant = 0): Affine => ({
    variables: row.constant === 0 ? row.variables : [...row.variables, tau],
    coefficients: row.constant === 0 ? row.coefficients : [...row.coefficients, row.constant],
    constant,
  });
  return {
    sense: 'min',
    objective: affine([]),
    variables: [...problem.variables, { kind: 'L+', size: 1 }],
    constraints: [...problem.constraints, { kind: 'L+', size: suspects.length }],
    rows: problem.rows
      .map((row) => withTau(row))
      .concat(suspects.map(({ row }, i) => withTau(row, -sizes[i]))),
  };
}

/** What holds some of the suspects at zero. */
export interface Hold {
  readonly closed: Closed;
  /** The quadratic cones that will be closed once they are rotated. */
  readonly pairs: Pairs;
  /** The rows that take part in it. */
  readonly rows: readonly number[];
}

/** `free` if all the suspects can be positive, and `unknown` if we cannot tell. */
export function holdOn(
  problem: Problem,
  suspects: readonly Factor[],
  units: readonly number[],
  solve: Judge,
): Hold | 'free' | 'unknown' {
  if (suspects.length === 0) return 'free';
  const sizes = suspects.map(({ row }) => bulkAt(row, units) || 1);
  const question = allPositive(problem, suspects, sizes);
  // Most often the signs of the coefficients leave no room for a ray, and no solve is needed.
  const { isZero } = zerosOf(raysOf(question, 'infeasible'));
  if (isZero.slice(-suspects.length).every(Boolean)) return 'free';

  const linear = solve(linearPart(question));
  const isSettled = linear.status === 'infeasible' || curvedCones(problem).length === 0;
  const { status, ray, error } = isSettled ? linear : solve(question);
  if (status === 'optimal') return 'free';
  if (!ray || error > TOLERANCES.exact) return 'unknown';
  const weights = ray.duals.slice(-suspects.length).map((dual, i) => dual * sizes[i]);
  const least = TOLERANCES.small * largest(weights);
  const closed = new Map<number, number[]>();
  const pairs = new Map<number, number>();
  for (const { cone, i } of suspects.filter((_, at) => weights[at] > least)) {
    if (cone.block.kind === 'Q') pairs.set(cone.start, i);
    else append(closed, cone.start, i);
  }
  const rows = range(0, problem.rows.length).filter((row) => ray.duals[ray.x.length + row] !== 0);
  return { closed, pairs, rows };
}
