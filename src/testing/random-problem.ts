// Seeded problems on every kind of cone, each built around its own solution or ray, so the answer is known.
import { randomLcg, randomNormal } from 'd3';
import { geometricMean, norm } from '../cone/membership.ts';
import { shares } from '../cone/weights.ts';
import { affine } from '../solve/affine.ts';
import type { Block, Problem } from '../solve/problem.ts';
import { dot, multiplied, plus, range } from '../solve/vectors.ts';

export type Wanted = 'optimal' | 'infeasible' | 'unbounded';

/** A block with a point of its cone, a point of its dual cone, and units under which the cone stays the same. */
interface Part {
  readonly block: Block;
  readonly values: number[];
  readonly duals: number[];
  readonly units: number[];
}

function diceFor(seed: number, decades: number) {
  // Neighbouring seeds give this generator nearly the same first numbers, unless they are spread out.
  const uniform = randomLcg(Math.abs(Math.sin(seed + 1)));
  const below = (limit: number) => Math.floor(limit * uniform());
  return {
    below,
    normal: randomNormal.source(uniform)(),
    positive: () => 0.3 + 2 * uniform(),
    unit: () => 10 ** (decades * (2 * uniform() - 1)),
    pick: <T>(items: readonly T[]): T => items[below(items.length)],
  };
}

type Dice = ReturnType<typeof diceFor>;

function linearPart(kind: 'F' | 'L=' | 'L+' | 'L-', dice: Dice, complementary: boolean): Part {
  const pairs = range(0, 1 + dice.below(3)).map(() => {
    if (kind === 'F' || kind === 'L=') return kind === 'F' ? [dice.normal(), 0] : [0, dice.normal()];
    const pair = multiplied([dice.positive(), dice.positive()], kind === 'L+' ? 1 : -1);
    return complementary ? pair.with(dice.below(2), 0) : pair;
  });
  const [values, duals] = [0, 1].map((side) => pairs.map((pair) => pair[side]));
  return { block: { kind, size: pairs.length }, values, duals, units: pairs.map(dice.unit) };
}

function curvedPart(kind: 'Q' | 'QR' | 'POW' | 'POW*', dice: Dice, complementary: boolean): Part {
  const weights = range(0, 1 + dice.below(4)).map((i) => BigInt(dice.below(9) + Number(i === 0)));
  const alpha = kind === 'Q' ? [1n] : kind === 'QR' ? [1n, 1n] : weights;
  const beta = shares(alpha);
  const x = alpha.map(dice.positive);
  const direction = range(0, dice.pick([1, 1, 2, 3])).map(dice.normal);
  const radius = geometricMean(beta, x) * (kind === 'QR' ? Math.SQRT2 : 1);
  const multiplier = dice.positive();
  const reach = (complementary ? 1 : 0.5) / norm(direction);
  const slopes = x.map((value, i) => (multiplier * beta[i] * radius) / value + Number(!complementary));
  const pair = [
    x.concat(multiplied(direction, radius * reach)),
    slopes.concat(multiplied(direction, -multiplier * reach)),
  ];
  const [values, duals] = kind === 'POW*' ? pair.reverse() : pair;
  const size = values.length;
  const units = x.map(dice.unit);
  return {
    block: kind === 'Q' || kind === 'QR' ? { kind, size } : { kind, size, alpha },
    values,
    duals,
    units: units.concat(direction.map(() => geometricMean(beta, units))),
  };
}

function sectionOf(dice: Dice, complementary: boolean) {
  const parts = [
    curvedPart(dice.pick(['POW', 'POW*'] as const), dice, complementary),
    linearPart(dice.pick(['F', 'L=', 'L+', 'L-'] as const), dice, complementary),
    curvedPart(dice.pick(['POW', 'POW*', 'Q', 'QR'] as const), dice, complementary),
  ].slice(0, 1 + dice.below(3));
  const [values, duals, units] = (['values', 'duals', 'units'] as const).map((key) =>
    parts.flatMap((part) => part[key]),
  );
  return { blocks: parts.map((part) => part.block), values, duals, units };
}

/** The vector nearest to v whose product with `along` is `target`. */
const adjusted = (v: readonly number[], along: readonly number[], target: number): number[] =>
  plus(v, along, (target - dot(v, along)) / dot(along, along));

const columnsOf = (matrix: readonly number[][]): number[][] =>
  matrix[0].map((_, j) => matrix.map((row) => row[j]));

/** Its numbers are spread over about 2·decades powers of ten each way. `objective` holds if it is optimal. */
export function randomProblem(
  seed: number,
  wanted: Wanted,
  decades = 0,
): { problem: Problem; objective: number } {
  const dice = diceFor(seed, decades);
  const [variables, rows] = [0, 1].map(() => sectionOf(dice, wanted === 'optimal'));
  const { values: x, duals: s } = variables;
  const { values: r, duals: y } = rows;

  let matrix = r.map(() => x.map(() => (dice.below(2) ? dice.normal() : 0)));
  if (wanted === 'infeasible')
    matrix = columnsOf(columnsOf(matrix).map((column, j) => adjusted(column, y, -s[j])));
  if (wanted === 'unbounded') matrix = matrix.map((row, i) => adjusted(row, x, r[i]));
  const b =
    wanted === 'optimal'
      ? matrix.map((row, i) => r[i] - dot(row, x))
      : wanted === 'infeasible'
        ? adjusted(r.map(dice.normal), y, -1)
        : r;
  const c =
    wanted === 'optimal'
      ? columnsOf(matrix).map((column, j) => s[j] + dot(column, y))
      : adjusted(x.map(dice.normal), x, -1);

  const sense = dice.pick(['min', 'max'] as const);
  const scale = (sense === 'min' ? 1 : -1) * dice.unit();
  const constant = dice.pick([0, dice.normal()]);
  const inUnits = (row: readonly number[], unit: number, offset: number) =>
    affine(
      row.flatMap((value, j) => (value === 0 ? [] : [[j, (value * unit) / variables.units[j]] as const])),
      offset,
    );
  const problem = {
    sense,
    objective: inUnits(c, scale, constant),
    variables: variables.blocks,
    constraints: rows.blocks,
    rows: matrix.map((row, i) => inUnits(row, rows.units[i], b[i] * rows.units[i])),
  };
  return { problem, objective: scale * dot(c, x) + constant };
}
