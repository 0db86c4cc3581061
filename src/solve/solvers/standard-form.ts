import { shares } from '../../cone/weights.ts';
import { combination, type Multiple } from '../affine.ts';
import {
  costOf,
  entriesOf,
  placedBlocks,
  sizeOf,
  type Placed,
  type Point,
  type Problem,
} from '../problem.ts';
import { range, zeros } from '../vectors.ts';
import type { PrimalDual, StandardForm } from './solver.ts';

export interface Standardised {
  readonly form: StandardForm;
  /** A solver's answer as a point of the problem. */
  pointOf(answer: PrimalDual): Point;
}

/** A block's rows in the standard form, each as multiples of entries. */
function recipesOf({ block, start }: Placed): Multiple[][] {
  const recipes = range(start, block.size).map((entry): Multiple[] => [
    [entry, block.kind === 'L-' ? -1 : 1],
  ]);
  if (block.kind === 'QR') {
    const rotated = (sign: number): Multiple[] => [
      [start, Math.SQRT1_2],
      [start + 1, sign * Math.SQRT1_2],
    ];
    [recipes[0], recipes[1]] = [rotated(1), rotated(-1)];
  }
  return recipes;
}

/** For a problem whose power cones, if it has any, are three-dimensional POW. */
export function standardised(problem: Problem): Standardised {
  const [entries, placed] = [entriesOf(problem), placedBlocks(problem)];
  const groups = [['L='], ['L+', 'L-'], ['Q', 'QR'], ['POW']].map((kinds) =>
    placed.filter(({ block }) => kinds.includes(block.kind)),
  );
  const [zero, nonnegative, secondOrder, power] = groups.map((group) => group.map(({ block }) => block));
  const recipes = groups.flat().flatMap(recipesOf);
  const form = {
    cost: costOf(problem),
    rows: recipes.map((recipe) => combination(entries, recipe)),
    cones: {
      zero: sizeOf(zero),
      nonnegative: sizeOf(nonnegative),
      secondOrder: secondOrder.map((block) => block.size),
      power: power.flatMap((block) => ('alpha' in block ? shares(block.alpha)[0] : [])),
    },
  };
  return { form, pointOf: ({ x, y }) => ({ x, duals: pulledBack(recipes, y, entries.length) }) };
}

/** The duals of the entries, from those of rows that were made of them. */
export function pulledBack(recipes: readonly Multiple[][], y: readonly number[], entries: number): number[] {
  const duals = zeros(entries);
  recipes.forEach((recipe, row) => {
    for (const [entry, factor] of recipe) duals[entry] += factor * y[row];
  });
  return duals;
}
