// Near xᵢ = 0 a power cone is infinitely steep: in P(1, 99), x₁ = 1e-30 allows z = 0.5, and x₁ = 0 only z = 0. No
// tolerance tells the two apart. So a cone with an xᵢ that is held at zero is *closed*, and is solved as the linear
// x ≥ 0, z = 0. If instead its dual cone is closed, an xᵢ can grow at no cost, and z with it: the cone *escapes*.
import { baseOf, placedBlocks, sharesOf, withBlocks, type Placed, type Problem } from '../problem.ts';

/** By the start of a cone: the i of each xᵢ that is held at zero. */
export type Closed = ReadonlyMap<number, readonly number[]>;

/** The i of each xᵢ of a curved cone that has a weight. */
export const weightedIn = ({ block }: Placed): number[] =>
  sharesOf(block)!.flatMap((share, i) => (share > 0 ? i : []));

/** A curved cone with its base set free or held at zero. What is left of it is linear. */
export function flattened(cone: Placed, base: 'F' | 'L='): Placed[] {
  const { block, start } = cone;
  const size = sharesOf(block)?.length;
  if (size === undefined) return [cone];
  // A simple base is ≥ 0 however free it is. Its dual is ≥ 0 however closed.
  const isBounded = baseOf(block) === 'simple' && (block.kind === 'POW') === (base === 'F');
  return [
    { block: { kind: 'L+', size }, start },
    { block: { kind: isBounded ? 'L+' : base, size: block.size - size }, start: start + size },
  ];
}

/** The problem with the cones that start at these entries flattened. Every entry keeps its place. */
export function flattenedAt(problem: Problem, starts: Iterable<number>, base: 'F' | 'L='): Problem {
  const chosen = new Set(starts);
  return withBlocks(problem, (placed) =>
    (chosen.has(placed.start) ? flattened(placed, base) : [placed]).map(({ block }) => block),
  );
}

export const curvedCones = (problem: Problem): Placed[] =>
  placedBlocks(problem).filter(({ block }) => sharesOf(block));

/** The problem with only its linear constraints. */
export const linearPart = (problem: Problem): Problem =>
  flattenedAt(
    problem,
    curvedCones(problem).map(({ start }) => start),
    'F',
  );
