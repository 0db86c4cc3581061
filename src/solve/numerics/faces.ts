// Near xᵢ = 0 a power cone is infinitely steep, and a ray alone does not settle whether z is bounded. Take
// “maximise z with (a, y, z) ∈ P(α)” and y free. For a = 1 no ray exists, since z grows only as a root of y. Yet y
// grows at no cost, so the cone *escapes*: it puts no bound on z. For a = 0 the cone is *pinned* at z = 0, though
// directions exist that are rays to any number of digits. Either way it can be replaced by linear cones.
import { affine, homogeneous, times, type Affine } from '../affine.ts';
import { baseOf, entriesOf, placedBlocks, sharesOf, signOf, sizeOf } from '../problem.ts';
import type { Block, Placed, Problem } from '../problem.ts';
import { range } from '../vectors.ts';

/** The optimal x of a problem, if one is found. */
type Optimum = (problem: Problem) => readonly number[] | undefined;

/** In balanced units, an entry counts as positive if it can be this large. */
const MARGIN = 1e-3;

const weightedEntries = ({ block, start }: Placed): number[] =>
  (sharesOf(block) ?? []).flatMap((share, i) => (share > 0 ? start + i : []));

/** A curved cone as x ≥ 0, and a linear cone for its base. */
function flattened(block: Block, base: 'F' | 'L='): Block[] {
  const k = sharesOf(block)?.length;
  if (k === undefined) return [block];
  const isBounded = base === 'F' && baseOf(block) === 'simple';
  return [
    { kind: 'L+', size: k },
    { kind: isBounded ? 'L+' : base, size: block.size - k },
  ];
}

/** The problem with these cones flattened, and every entry in its old place. */
function flattenedAt(problem: Problem, cones: readonly Placed[], base: 'F' | 'L='): Problem {
  const starts = new Set(cones.map(({ start }) => start));
  const count = problem.variables.length;
  const blocks = placedBlocks(problem).map(({ block, start }) =>
    starts.has(start) ? flattened(block, base) : [block],
  );
  return { ...problem, variables: blocks.slice(0, count).flat(), constraints: blocks.slice(count).flat() };
}

/** Those of these entries that can be positive, by maximising Σtᵢ with tᵢ ≤ entryᵢ and tᵢ ≤ MARGIN. */
function positiveAmong(problem: Problem, candidates: readonly number[], optimum: Optimum): Set<number> {
  if (candidates.length === 0) return new Set();
  const n = sizeOf(problem.variables);
  const entries = entriesOf(problem);
  const marks = range(n, candidates.length);
  const lessMark = (row: Affine, mark: number): Affine => ({
    variables: [...row.variables, mark],
    coefficients: [...row.coefficients, -MARGIN],
    constant: row.constant,
  });
  const bounds = marks.flatMap((mark, i) => [
    lessMark(entries[candidates[i]], mark),
    affine([[mark, -1]], 1),
  ]);
  const x = optimum({
    sense: 'max',
    objective: affine(marks.map((mark) => [mark, 1])),
    variables: [...problem.variables, { kind: 'F', size: marks.length }],
    constraints: [...problem.constraints, { kind: 'L+', size: bounds.length }],
    rows: problem.rows.concat(bounds),
  });
  return new Set(candidates.filter((_, i) => x && x[marks[i]] > 0.5));
}

/** The directions that leave every base as it is, and do the objective no harm. */
function freeDirections(problem: Problem): Problem {
  const linear = flattenedAt(problem, placedBlocks(problem), 'L=');
  return {
    ...linear,
    constraints: [...linear.constraints, { kind: 'L-', size: 1 }],
    rows: [...linear.rows, times(problem.objective, signOf(problem))].map(homogeneous),
  };
}

function pinnedAmong(problem: Problem, cones: readonly Placed[], optimum: Optimum): Placed[] {
  const positive = positiveAmong(problem, cones.flatMap(weightedEntries), optimum);
  return cones.filter((cone) => weightedEntries(cone).some((entry) => !positive.has(entry)));
}

/** For a problem in balanced units: one that is unbounded only if this one is, or undefined if no cone is pinned. */
export function withoutPinnedCones(problem: Problem, optimum: Optimum): Problem | undefined {
  const pinned = pinnedAmong(problem, placedBlocks(problem), optimum);
  return pinned.length > 0 ? flattenedAt(problem, pinned, 'L=') : undefined;
}

/** Likewise, or undefined if no cone escapes. */
export function withoutEscapingCones(problem: Problem, optimum: Optimum): Problem | undefined {
  const blocks = placedBlocks(problem);
  const growing = positiveAmong(freeDirections(problem), blocks.flatMap(weightedEntries), optimum);
  const escaping = blocks.filter((cone) => weightedEntries(cone).some((entry) => growing.has(entry)));
  if (escaping.length === 0 || pinnedAmong(problem, escaping, optimum).length > 0) return undefined;
  return flattenedAt(problem, escaping, 'F');
}
