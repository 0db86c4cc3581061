// The duals on every cone of one tower, for the page to show. Nothing here needs a solver.
import { sidesOf, violation, type Sides } from '../cone/membership.ts';
import { shares } from '../cone/weights.ts';
import { isLinear } from '../tower/leaves.ts';
import type { RecoveredDual } from '../tower/recover.ts';
import { merged } from '../tower/rules/tidy.ts';
import { baseKindOf, resolved, weightsOf, withoutZeros, zOf, type Cone, type Tower } from '../tower/tower.ts';
import { recoverTower, type TowerPoint } from './lowering/tower-point.ts';
import type { PowerConeReport } from './report.ts';
import { dot, largest } from './vectors.ts';

const TOLERANCE = 1e-6;

export interface LeafDual {
  /** The dual of (a+b, a−b, 2c) ∈ Q, of (a, c) ∈ Q, or of a − c ≥ 0. */
  readonly y: readonly number[];
  /** On a, b and c: (y₀+y₁, y₀−y₁, 2y₂), y itself, or (y, −y). */
  readonly multipliers: readonly number[];
}

/** ∏ (sᵢ/βᵢ)^βᵢ on the left, and ‖t‖, or max(−t, 0) on a simple base, on the right. */
export interface Membership extends Sides {
  /** Within tolerance. Where the dual is `linked`, it says instead that every leaf below is inside. */
  readonly inside: boolean;
}

export interface ConeInspection {
  readonly leaf?: LeafDual;
  readonly dual: RecoveredDual;
  readonly membership: Membership;
  /** sᵀx + tᵀz, with the leaving terms. */
  readonly complementarity: number;
}

export interface Inspection extends Pick<TowerPoint, 'values' | 'z' | 'bounds'> {
  /** By cone id. */
  readonly cones: readonly ConeInspection[];
}

function leafDualOf(leaf: Cone, multipliers: readonly number[]): LeafDual {
  if (isLinear(leaf)) return { y: [multipliers[0]], multipliers };
  if (withoutZeros(leaf.terms).length === 1) return { y: multipliers, multipliers };
  const [a, b, ...c] = multipliers;
  return { y: [a + b, a - b, ...c].map((value) => value / 2), multipliers };
}

function membershipOf(
  tower: Tower,
  cone: Cone,
  { s, t }: RecoveredDual,
  { dualUnits }: TowerPoint,
): Membership {
  const inequality = resolved(tower, cone);
  const terms = cone.id === 0 ? inequality.terms : merged(inequality.terms);
  const beta = shares(weightsOf({ terms }));
  const base = baseKindOf(cone);
  const dual = [...terms.map((term) => s.get(term.variable) ?? 0), ...t];
  const balanced = dual.map((value, i) => value / dualUnits[terms[i]?.variable ?? inequality.base]);
  const inside = violation('dual', beta, balanced, base) <= TOLERANCE * Math.max(1, largest(balanced));
  return { ...sidesOf('dual', beta, dual, base), inside };
}

function complementarityOf(
  tower: Tower,
  cone: Cone,
  { s, t, leaving }: RecoveredDual,
  point: TowerPoint,
): number {
  const onBase = dot(t, cone.base === zOf(tower) ? point.z : [point.values[cone.base]]);
  return [...s, ...leaving].reduce(
    (total, [variable, dual]) => total + dual * point.values[variable],
    onBase,
  );
}

/** At the solution, or at one line of the log. Undefined if there is no such point. */
export function inspect(report: PowerConeReport, iterate?: number): Inspection | undefined {
  const { tower } = report;
  const point = iterate === undefined ? report.point : report.iterates[iterate];
  if (!point) return undefined;
  const duals = recoverTower(tower, point);
  const cones = new Array<ConeInspection>(duals.length);
  const leavesInside = new Array<boolean>(duals.length);
  for (const cone of tower.cones.toReversed()) {
    const dual = duals[cone.id];
    const multipliers = point.leaves.get(cone.id);
    const own = membershipOf(tower, cone, dual, point);
    leavesInside[cone.id] = multipliers ? own.inside : cone.children.every((id) => leavesInside[id]);
    cones[cone.id] = {
      leaf: multipliers && leafDualOf(cone, multipliers),
      dual,
      membership: dual.linked ? { ...own, inside: leavesInside[cone.id] } : own,
      complementarity: complementarityOf(tower, cone, dual, point),
    };
  }
  return { values: point.values, z: point.z, bounds: point.bounds, cones };
}
