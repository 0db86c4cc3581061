// Replaces each power cone by the leaves of its tower. A leaf a·b ≥ ‖c‖² is written as (a+b, a−b, 2c) ∈ Q, and
// its dual y comes back as (y₀+y₁, y₀−y₁, 2y₂). A dual power cone is ∏ xᵢ^βᵢ ≥ ‖z · ∏ βᵢ^βᵢ‖.
import { geometricMean } from '../../cone/membership.ts';
import { shares } from '../../cone/weights.ts';
import { isLinear } from '../../tower/leaves.ts';
import type { Inequality, Variable } from '../../tower/tower.ts';
import type { Multiple } from '../affine.ts';
import { powerCones, type Placed, type PowerBlock, type Problem } from '../problem.ts';
import { range } from '../vectors.ts';
import { Extension, type Reformulation } from './extension.ts';
import { recoverTower, type TowerDuals } from './tower-point.ts';
import type { ProvedTower, TowerOf } from './towers.ts';

/** Where one power cone's tower lies in the lowered problem. */
export interface Site extends Placed<PowerBlock>, ProvedTower {
  /** For each variable in use, its components as multiples of operands. */
  readonly operands: ReadonlyMap<Variable, readonly Multiple[]>;
  /** Positions among the new rows, by cone id and by variable. */
  readonly leafRows: ReadonlyMap<number, readonly number[]>;
  readonly boundRows: ReadonlyMap<Variable, number>;
}

export interface Lowering extends Reformulation {
  readonly extension: Extension;
  readonly sites: readonly Site[];
}

const scaled = ([operand, factor]: Multiple, by: number): Multiple => [operand, factor * by];

function addLeaf(extension: Extension, leaf: Inequality, operands: Site['operands']): number[] {
  const [a, b] = leaf.terms.map((term) => operands.get(term.variable)![0]);
  const c = operands.get(leaf.base)!;
  if (isLinear(leaf)) return extension.addBlock({ kind: 'L+', size: 1 }, [[a, scaled(c[0], -1)]]);
  const recipes = b
    ? [[a, b], [a, scaled(b, -1)], ...c.map((part) => [scaled(part, 2)])]
    : [[a], ...c.map((part) => [part])];
  return extension.addBlock({ kind: 'Q', size: recipes.length }, recipes);
}

function multipliersOf(leaf: Inequality, y: readonly number[]): readonly number[] {
  if (isLinear(leaf)) return [y[0], -y[0]];
  return leaf.terms.length === 1 ? y : [y[0] + y[1], y[0] - y[1], ...y.slice(2).map((value) => 2 * value)];
}

function addTower(
  extension: Extension,
  cone: Placed<PowerBlock>,
  proved: ProvedTower,
  units?: readonly number[],
): Site {
  const { block, start } = cone;
  const [beta, z] = [shares(block.alpha), block.alpha.length];
  const baseFactor = block.kind === 'POW*' ? geometricMean(beta, beta) : 1;
  const own = range(start, block.size).map((entry, i): Multiple => [
    entry,
    (i < z ? 1 : baseFactor) / (units?.[entry] ?? 1),
  ]);
  const operands = new Map(range(0, z).map((i) => [i, [own[i]]])).set(z, own.slice(z));
  for (const { base } of proved.leaves.values())
    if (base !== z) operands.set(base, [[extension.addVariable(), 1]]);

  const leafRows = new Map([...proved.leaves].map(([id, leaf]) => [id, addLeaf(extension, leaf, operands)]));
  const bounded = range(0, z + 1).filter((i) => (i < z ? block.alpha[i] === 0n : block.simple));
  const boundRows = new Map(
    bounded.map((i) => [i, extension.addBlock({ kind: 'L+', size: 1 }, [[own[i]]])[0]]),
  );
  return { ...cone, ...proved, operands, leafRows, boundRows };
}

export const towerDualsOf = (site: Site, newDuals: readonly number[]): TowerDuals => ({
  leaves: new Map(
    [...site.leaves].map(([id, leaf]) => [
      id,
      multipliersOf(
        leaf,
        site.leafRows.get(id)!.map((row) => newDuals[row]),
      ),
    ]),
  ),
  bounds: new Map([...site.boundRows].map(([variable, row]) => [variable, newDuals[row]])),
});

/** With `units`, one for each entry, the leaves are balanced although the problem keeps its own. */
export function lower(problem: Problem, towerOf: TowerOf, units?: readonly number[]): Lowering {
  const extension = new Extension(problem);
  const sites = powerCones(problem).map((cone) => addTower(extension, cone, towerOf(cone.block), units));
  const recover: Lowering['recover'] = (point) => {
    const [old, newDuals] = [extension.oldPart(point), extension.newDuals(point)];
    for (const site of sites) {
      const [{ s, t }] = recoverTower(site.tower, towerDualsOf(site, newDuals));
      const z = site.block.alpha.length;
      for (const variable of range(0, z + 1)) {
        site.operands.get(variable)!.forEach(([entry, factor], i) => {
          old.duals[entry] = factor * (variable === z ? t[i] : s.get(variable)!);
        });
      }
    }
    return old;
  };
  return { problem: extension.build(), recover, extension, sites };
}
