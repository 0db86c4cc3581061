import { geometricMean } from '../../cone/membership.ts';
import { shares } from '../../cone/weights.ts';
import { resolve, zOf } from '../../tower/tower.ts';
import { valueAt, type Multiple } from '../affine.ts';
import type { Units } from '../numerics/units.ts';
import type { Point } from '../problem.ts';
import { towerDualsOf, type Lowering, type Site } from './lower.ts';
import type { TowerPoint } from './tower-point.ts';
import type { ProvedTower } from './towers.ts';

const meanOf = ({ of, beta }: ProvedTower['means'][number], values: readonly number[]): number =>
  geometricMean(
    beta,
    of.map((variable) => values[variable]),
  );

/** The unit of each variable of a tower is its monomial in the units of x. */
function variableUnits({ block, start, proved }: Site, { entries }: Units): number[] {
  const beta = shares(block.alpha);
  const units = beta.map((share, i) => entries[start + i] / (block.kind === 'POW*' && share > 0 ? share : 1));
  units.push(geometricMean(beta, units));
  for (const mean of proved.means) units.push(meanOf(mean, units));
  return units;
}

function readTower(
  { extension }: Lowering,
  site: Site,
  x: Point['x'],
  newDuals: readonly number[],
  problemUnits: Units,
): TowerPoint {
  const { tower, means } = site.proved;
  const units = variableUnits(site, problemUnits);
  const z = zOf(tower);
  const valueOf = ([operand, factor]: Multiple) => factor * valueAt(extension.operand(operand), x);
  const values: number[] = [];
  units.forEach((unit, variable) => {
    const components = site.operands[resolve(tower, variable)];
    // A variable that sharing left unused is in no row, and takes the value of its monomial.
    values.push(components ? unit * valueOf(components[0]) : meanOf(means[variable - z - 1], values));
  });
  const dualUnits = units.map((unit) => problemUnits.objective / unit);
  const { leaves, bounds } = towerDualsOf(site, newDuals, dualUnits);
  return { values, z: site.operands[z].map((part) => units[z] * valueOf(part)), dualUnits, leaves, bounds };
}

/** A point of a problem that was rescaled by `units` and then lowered, tower by tower. */
export function readTowers(lowering: Lowering, point: Point, units: Units): TowerPoint[] {
  const newDuals = lowering.extension.newDuals(point);
  return lowering.sites.map((site) => readTower(lowering, site, point.x, newDuals, units));
}
