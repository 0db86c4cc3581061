// People write t ≥ x² as t + 1 ≥ ‖(2x, t − 1)‖, and a lowered file writes every leaf so. A small t is then lost
// beside the 1, and no choice of units brings it back. As (h + zᵢ)(h − zᵢ) ≥ ‖the rest‖², each factor has its own.
import type { Affine, Multiple } from '../affine.ts';
import { entriesOf, partOf, placedBlocks, type Problem } from '../problem.ts';
import { range } from '../vectors.ts';
import { Extension, type Reformulation } from './extension.ts';

/** By the start of a quadratic cone: the i of the entry zᵢ that its head h is paired with. */
export type Pairs = ReadonlyMap<number, number>;

/** Whether a term of the head cancels in h + z or h − z. */
function cancels(head: Affine, row: Affine): boolean {
  if (head.constant !== 0 && Math.abs(row.constant) === Math.abs(head.constant)) return true;
  return row.variables.some((j, i) => {
    const at = head.variables.indexOf(j);
    return at >= 0 && Math.abs(head.coefficients[at]) === Math.abs(row.coefficients[i]);
  });
}

/** The quadratic cones that are rotated ones in disguise. */
export function disguisedCones(problem: Problem): Pairs {
  const pairs = new Map<number, number>();
  for (const cone of placedBlocks(problem)) {
    if (cone.block.kind !== 'Q' || cone.block.size < 3) continue;
    const [head, ...rest] = partOf(entriesOf(problem), cone);
    const partner = rest.findIndex((row) => cancels(head, row));
    if (partner >= 0) pairs.set(cone.start, 1 + partner);
  }
  return pairs;
}

/** With each of these cones written as ((h + zᵢ)/2, h − zᵢ, the rest) ∈ QR. */
export function rotated(problem: Problem, pairs: Pairs): Reformulation {
  const cones = placedBlocks(problem).filter(({ start }) => pairs.has(start));
  const extension = new Extension(problem, cones);
  for (const { block, start } of cones) {
    const partner = start + pairs.get(start)!;
    const factor = (ofHead: number, ofPartner: number): Multiple[] => [
      [start, ofHead],
      [partner, ofPartner],
    ];
    const rest = range(start + 1, block.size - 1).filter((entry) => entry !== partner);
    const recipes = [factor(0.5, 0.5), factor(1, -1), ...rest.map((entry): Multiple[] => [[entry, 1]])];
    extension.addBlock({ kind: 'QR', size: block.size }, recipes);
  }
  return extension.build();
}
