// What `lower` writes: the lowered problem, in the part of CBF that other programs read well.
import { constant } from '../../solve/affine.ts';
import { loweredProblem } from '../../solve/lowering/lowered-problem.ts';
import type { TowerOptions } from '../../solve/lowering/towers.ts';
import type { Block, Problem } from '../../solve/problem.ts';
import type { ProblemFile } from '../problem.ts';
import type { Extras } from './read.ts';
import { writeCbf } from './write.ts';

/**
 * MathOptInterface reads an F row as a constraint, which its solvers then reject. The row 0 ≥ 0 says as little, and
 * keeps the numbers of the rows after it.
 */
function withoutFreeRows(problem: Problem, extras?: Extras): Problem {
  const rows = [...problem.rows];
  let end = 0;
  const constraints = problem.constraints.map((block, at): Block => {
    end += block.size;
    if (block.kind !== 'F' || extras?.constraints.has(at)) return block;
    rows.fill(constant(0), end - block.size, end);
    return { kind: 'L+', size: block.size };
  });
  return { ...problem, constraints, rows };
}

/** A model's variables come first, and a comment says which is which. */
export function loweredCbf(
  { problem, extras, legend }: Omit<ProblemFile, 'notes'>,
  towers: TowerOptions,
): string {
  const names = legend?.variables.map((name, i) => `# Variable ${i} is ${name}\n`) ?? [];
  return names.join('') + writeCbf(withoutFreeRows(loweredProblem(problem, towers), extras), extras);
}
