// Replaces each power cone by the leaves of its tower. A leaf a·b ≥ ‖c‖² is written as (a+b, a−b, 2c) ∈ Q, and
// its dual y comes back as (y₀+y₁, y₀−y₁, 2y₂). A variable's dual is the total over its leaves, which is what the
// rules come to one by one (see inspect.ts). A dual power cone is ∏ xᵢ^βᵢ ≥ ‖z · ∏ βᵢ^βᵢ‖.
import { geometricMean } from '../../cone/membership.ts';
import { shares } from '../../cone/weights.ts';
import { isLinear } from '../../tower/leaves.ts';
import type { Inequality, Variable } from '../../tower/tower.ts';
import type { Multiple } from '../affine.ts';
import { powerCones, type Placed, type PowerBlock, type Problem } from '../problem.ts';
import { range } from '../vectors.ts';
import { Extension, type Reformulation } from './extension.ts';
import type { TowerDuals } from './tower-point.ts';
import type { ProvedTower, TowerOf } from './towers.ts';

/** Where one power cone's tower lies in the lowered problem. */
export interface Site extends Placed<PowerBlock> {
  readonly proved: ProvedTower;
  /** By variable, unless sharing left it unused: its components as multiples of operands. */
  readonly operands: readonly (readonly Multiple[])[];
  /** Among the new rows: where each leaf begins, and then where the bounds do. */
  readonly firstRows: readonly number[];
}

export interface Lowering extends Reformulation {
  readonly extension: Extension;
  readonly sites: readonly Site[];
}

const scaled = ([operand, factor]: Multiple, by: number): Multiple => [operand, factor * by];

/** The variables whose bound ≥ 0 no leaf holds. */
const boundedIn = ({ alpha, simple }: PowerBlock): Variable[] =>
  range(0, alpha.length + 1).filter((i) => (i < alpha.length ? alpha[i] === 0n : simple));

function addLeaf(extension: Extension, leaf: Inequality, operands: Site['operands']): number {
  const [a, b] = leaf.terms.map((term) => operands[term.variable][0]);
  const c = operands[leaf.base];
  if (isLinear(leaf)) return extension.addBlock({ kind: 'L+', size: 1 }, [[a, scaled(c[0], -1)]]);
  const recipes = b
    ? [
        [a, b],
        [a, scaled(b, -1)],
      ]
    : [[a]];
  for (const part of c) recipes.push([b ? scaled(part, 2) : part]);
  return extension.addBlock({ kind: 'Q', size: recipes.length }, recipes);
}

function multipliersOf(leaf: Inequality, y: readonly number[]): readonly number[] {
  if (isLinear(leaf)) return [y[0], -y[0]];
  if (leaf.terms.length === 1) return y;
  return y.map((value, i) => (i === 0 ? y[0] + y[1] : i === 1 ? y[0] - y[1] : 2 * value));
}

function addTower(
  extension: Extension,
  { block, start }: Placed<PowerBlock>,
  proved: ProvedTower,
  units?: readonly number[],
): Site {
  const beta = shares(block.alpha);
  const z = block.alpha.length;
  const baseFactor = block.kind === 'POW*' ? geometricMean(beta, beta) : 1;
  const own = range(start, block.size).map((entry, i): Multiple => [
    entry,
    (i < z ? 1 : baseFactor) / (units?.[entry] ?? 1),
  ]);
  const operands = own.slice(0, z).map((part) => [part]);
  operands[z] = own.slice(z);
  for (const { base } of proved.leaves) if (base !== z) operands[base] = [[extension.addVariable(), 1]];

  const firstRows = proved.leaves.map((leaf) => addLeaf(extension, leaf, operands));
  const bounds = boundedIn(block).map((variable) => [own[variable]]);
  firstRows.push(extension.addBlock({ kind: 'L+', size: bounds.length }, bounds));
  return { block, start, proved, operands, firstRows };
}

/** With each multiplier in the unit that `dualUnits` gives for its variable. */
export function towerDualsOf(
  { block, proved, firstRows }: Site,
  newDuals: readonly number[],
  dualUnits: readonly number[],
): TowerDuals {
  const leaves = new Map<number, number[]>();
  proved.leaves.forEach((leaf, at) => {
    const multipliers = multipliersOf(leaf, newDuals.slice(firstRows[at], firstRows[at + 1]));
    leaves.set(
      leaf.id,
      multipliers.map(
        (value, i) => value * dualUnits[i < leaf.terms.length ? leaf.terms[i].variable : leaf.base],
      ),
    );
  });
  const firstBound = firstRows.at(-1)!;
  const bounds = boundedIn(block).map(
    (variable, i) => [variable, newDuals[firstBound + i] * dualUnits[variable]] as const,
  );
  return { leaves, bounds: new Map(bounds) };
}

/** With `units`, one for each entry, the leaves are balanced although the problem keeps its own. */
export function lower(problem: Problem, towerOf: TowerOf, units?: readonly number[]): Lowering {
  const extension = new Extension(problem, powerCones(problem));
  const sites = powerCones(problem).map((cone) => addTower(extension, cone, towerOf(cone.block), units));
  return { ...extension.build(), extension, sites };
}
