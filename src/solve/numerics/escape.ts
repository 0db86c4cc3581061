// “Maximise z with (1, y, z) ∈ P(α)” is unbounded, yet no ray shows it: z grows only as a root of y. But y can grow
// at no cost, so this cone *escapes*: it puts no bound on z, and once that bound is dropped there is a ray.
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

/** The problem with each block replaced, and every entry in its old place. */
function withBlocks(problem: Problem, replace: (placed: Placed) => Block[]): Problem {
  const [blocks, count] = [placedBlocks(problem).map(replace), problem.variables.length];
  return { ...problem, variables: blocks.slice(0, count).flat(), constraints: blocks.slice(count).flat() };
}

/** Those of these entries that can be positive, by maximising Σtᵢ with tᵢ ≤ entryᵢ and tᵢ ≤ MARGIN. */
function positiveAmong(problem: Problem, candidates: readonly number[], optimum: Optimum): Set<number> {
  const [n, entries] = [sizeOf(problem.variables), entriesOf(problem)];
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
  const linear = withBlocks(problem, ({ block }) => flattened(block, 'L='));
  return {
    ...linear,
    constraints: [...linear.constraints, { kind: 'L-', size: 1 }],
    rows: [...linear.rows, times(problem.objective, signOf(problem))].map(homogeneous),
  };
}

/** For a problem in balanced units: one that is unbounded only if this one is, or undefined if no cone escapes. */
export function withoutEscapingCones(problem: Problem, optimum: Optimum): Problem | undefined {
  const blocks = placedBlocks(problem);
  const weighted = blocks.flatMap(weightedEntries);
  if (weighted.length === 0) return undefined;
  const growing = positiveAmong(freeDirections(problem), weighted, optimum);
  const escaping = blocks.filter((placed) => weightedEntries(placed).some((entry) => growing.has(entry)));
  if (escaping.length === 0) return undefined;

  // One xᵢ that is held at zero keeps z at zero, however far the others grow.
  const needed = escaping.flatMap(weightedEntries);
  if (positiveAmong(problem, needed, optimum).size < needed.length) return undefined;
  const starts = new Set(escaping.map(({ start }) => start));
  return withBlocks(problem, ({ block, start }) => (starts.has(start) ? flattened(block, 'F') : [block]));
}
