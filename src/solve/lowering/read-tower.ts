import { geometricMean } from '../../cone/membership.ts';
import { shares } from '../../cone/weights.ts';
import { resolve, variableCount, weightsOf, type Auxiliary } from '../../tower/tower.ts';
import { valueAt } from '../affine.ts';
import type { Units } from '../numerics/units.ts';
import type { Point } from '../problem.ts';
import { range } from '../vectors.ts';
import { towerDualsOf, type Lowering, type Site } from './lower.ts';
import type { TowerPoint } from './tower-point.ts';

const meanOf = ({ meanOf: terms }: Auxiliary, values: readonly number[]): number =>
  geometricMean(
    shares(weightsOf({ terms })),
    terms.map((term) => values[term.variable]),
  );

/** The unit of each variable of a tower is its monomial in the units of x. */
function variableUnits({ block, start, tower }: Site, { entries }: Units): number[] {
  const beta = shares(block.alpha);
  const units = beta.map((share, i) => entries[start + i] / (block.kind === 'POW*' && share > 0 ? share : 1));
  units.push(geometricMean(beta, units));
  for (const auxiliary of tower.auxiliaries) units.push(meanOf(auxiliary, units));
  return units;
}

function readTower(
  { extension }: Lowering,
  site: Site,
  x: Point['x'],
  newDuals: readonly number[],
  problemUnits: Units,
): TowerPoint {
  const { tower } = site;
  const [units, z] = [variableUnits(site, problemUnits), tower.alpha.length];
  const components = (variable: number) =>
    site.operands
      .get(resolve(tower, variable))
      ?.map(([operand, factor]) => factor * units[variable] * valueAt(extension.operand(operand), x));
  const values: number[] = [];
  // A variable that sharing left unused is in no row, and takes the value of its monomial.
  for (const variable of range(0, variableCount(tower))) {
    values.push(components(variable)?.[0] ?? meanOf(tower.auxiliaries[variable - z - 1], values));
  }

  const dualUnits = units.map((unit) => problemUnits.objective / unit);
  const { leaves, bounds } = towerDualsOf(site, newDuals);
  const inOwnUnits = (id: number, multipliers: readonly number[]) => {
    const { terms, base } = site.leaves.get(id)!;
    return multipliers.map((value, i) => value * dualUnits[terms[i]?.variable ?? base]);
  };
  return {
    values,
    z: components(z)!,
    dualUnits,
    leaves: new Map([...leaves].map(([id, multipliers]) => [id, inOwnUnits(id, multipliers)])),
    bounds: new Map([...bounds].map(([variable, value]) => [variable, value * dualUnits[variable]])),
  };
}

/** A point of a problem that was rescaled by `units` and then lowered, tower by tower. */
export function readTowers(lowering: Lowering, point: Point, units: Units): TowerPoint[] {
  const newDuals = lowering.extension.newDuals(point);
  return lowering.sites.map((site) => readTower(lowering, site, point.x, newDuals, units));
}
