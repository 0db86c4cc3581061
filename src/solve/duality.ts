// The dual of a problem is a problem too, and a ray is a point of one. So what checks and mends a primal point
// also serves duals and rays.
import { memoised } from '../cone/memoised.ts';
import { affine, homogeneous, transposed, type Multiple } from './affine.ts';
import { costOf, entriesOf, placedBlocks, type Block, type Problem } from './problem.ts';

export type RayStatus = 'infeasible' | 'unbounded';

const DUAL_KINDS = {
  F: 'L=',
  'L=': 'F',
  'L+': 'L+',
  'L-': 'L-',
  Q: 'Q',
  QR: 'QR',
  POW: 'POW*',
  'POW*': 'POW',
} as const;

const dualBlock = (block: Block): Block => ({ ...block, kind: DUAL_KINDS[block.kind] }) as Block;

/** Minimise bᵀy with Aᵀy + s − σc = 0. Its variables are the duals of a `Point`, and it has a row for each x. */
export const dualOf = memoised((problem: Problem): Problem => {
  const cost = costOf(problem);
  const entries = entriesOf(problem);
  const constants: Multiple[] = [];
  entries.forEach(({ constant }, entry) => {
    if (constant !== 0) constants.push([entry, constant]);
  });
  const rows = transposed(entries, cost.length).map(({ variables, coefficients }, j) => ({
    variables,
    coefficients,
    constant: -cost[j],
  }));
  return {
    sense: 'min',
    objective: affine(constants),
    variables: placedBlocks(problem).map(({ block }) => dualBlock(block)),
    constraints: [{ kind: 'L=', size: rows.length }],
    rows,
  };
});

/** The directions in which a feasible point can move without end. */
const directionsOf = memoised((problem: Problem): Problem => ({
  ...problem,
  objective: homogeneous(problem.objective),
  rows: problem.rows.map(homogeneous),
}));

/** A ray is a point of this problem that improves its objective. */
export const raysOf = (problem: Problem, status: RayStatus): Problem =>
  directionsOf(status === 'infeasible' ? dualOf(problem) : problem);
