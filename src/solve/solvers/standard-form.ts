import { shares } from '../../cone/weights.ts';
import { combination, times, variable, type Affine } from '../affine.ts';
import { costOf, isPower, placedBlocks, sizeOf } from '../problem.ts';
import type { Block, Placed, Point, Problem } from '../problem.ts';
import { range, zeros } from '../vectors.ts';
import type { PrimalDual, StandardForm } from './solver.ts';

export interface Standardised {
  readonly form: StandardForm;
  /** A solver's answer as a point of the problem. */
  pointOf(answer: PrimalDual): Point;
}

/** L- becomes L+ by a change of sign, and QR becomes Q by a reflection. Both maps are their own transposes. */
function turn<T>(
  kind: Block['kind'],
  part: T[],
  negated: (value: T) => T,
  mixed: (p: T, q: T, sign: number) => T,
): T[] {
  if (kind === 'L-') return part.map(negated);
  if (kind === 'QR') [part[0], part[1]] = [mixed(part[0], part[1], 1), mixed(part[0], part[1], -1)];
  return part;
}

const turnedRows = (kind: Block['kind'], rows: Affine[]): Affine[] =>
  turn(
    kind,
    rows,
    (row) => times(row, -1),
    (p, q, sign) =>
      combination(
        [p, q],
        [
          [0, Math.SQRT1_2],
          [1, sign * Math.SQRT1_2],
        ],
      ),
  );

const turnedDuals = (kind: Block['kind'], duals: number[]): number[] =>
  turn(
    kind,
    duals,
    (dual) => -dual,
    (p, q, sign) => Math.SQRT1_2 * (p + sign * q),
  );

/** For a problem whose power cones, if it has any, are three-dimensional POW. */
export function standardised(problem: Problem): Standardised {
  const n = sizeOf(problem.variables);
  const placed = placedBlocks(problem);
  const groups = [['L='], ['L+', 'L-'], ['Q', 'QR'], ['POW']].map((kinds) =>
    placed.filter(({ block }) => kinds.includes(block.kind)),
  );
  const [zero, nonnegative, secondOrder, power] = groups.map((group) => group.map(({ block }) => block));
  const entriesIn = ({ block, start }: Placed) =>
    start < n
      ? range(start, block.size).map(variable)
      : problem.rows.slice(start - n, start - n + block.size);
  const ordered = groups.flat();
  const form = {
    cost: costOf(problem),
    rows: ordered.flatMap((next) => turnedRows(next.block.kind, entriesIn(next))),
    cones: {
      zero: sizeOf(zero),
      nonnegative: sizeOf(nonnegative),
      secondOrder: secondOrder.map((block) => block.size),
      power: power.filter(isPower).map((block) => shares(block.alpha)[0]),
    },
  };
  const pointOf = ({ x, y }: PrimalDual): Point => {
    const duals = zeros(n + problem.rows.length);
    let end = 0;
    for (const { block, start } of ordered) {
      const part = y.slice(end, (end += block.size));
      turnedDuals(block.kind, part).forEach((dual, i) => (duals[start + i] = dual));
    }
    return { x, duals };
  };
  return { form, pointOf };
}
