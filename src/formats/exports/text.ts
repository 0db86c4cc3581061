// A tower as lines of plain text, which can be pasted back.
import { sum } from '../../cone/weights.ts';
import { coneList } from '../../tower/cone-list.ts';
import { isFinished } from '../../tower/leaves.ts';
import { bareLabelOf } from '../../tower/names.ts';
import { weightsOf, zOf, type Inequality, type Tower } from '../../tower/tower.ts';
import type { ExportOptions } from './exporter.ts';
import { frameOf, plainLabel, plainText } from './frame.ts';

function coneText(tower: Tower, cone: Inequality): string {
  const raised = (name: string, power: bigint) =>
    power === 1n ? name : `${name}${isFinished(cone) ? '²' : `^${power}`}`;
  const left = cone.terms.map((term) => raised(plainLabel(tower, term.variable), term.weight)).join(' · ');
  const base = cone.norm ? `‖${plainText(bareLabelOf(tower, cone.base))}‖` : plainLabel(tower, cone.base);
  return `${left} ≥ ${raised(base, sum(weightsOf(cone)))}`;
}

export function towerLines(given: Tower, { inequality }: ExportOptions = {}): string[] {
  const { tower, bound, bridge, assumed } = frameOf(given, inequality);
  const { alpha } = tower;
  const z = plainLabel(tower, zOf(tower));
  const typed = bridge && plainText(bridge.kind === 'linear' ? bridge.base : `‖${bridge.base}‖`);
  const cones = coneList(tower).map((cone) => coneText(tower, cone));
  const signed = [
    ...[...alpha.keys()].filter((x) => alpha[x] === 0n).map((x) => plainLabel(tower, x)),
    ...assumed,
    // Without an inequality, "simple base" in the heading says this.
    ...(inequality && (bound === 'nonnegative' || tower.base === 'simple') && z !== '1' ? [z] : []),
  ];
  return [
    ...(typed ? [`${z} ≥ ${typed}`] : []),
    ...(cones.length > 0 ? cones : [`${plainLabel(tower, alpha.findIndex(Boolean))} ≥ ${z}`]),
    ...signed.map((name) => `${name} ≥ 0`),
  ];
}
