import { isLeaf } from './leaves.ts';
import type { Dual } from './rules/dual.ts';
import { expandDual } from './rules/expand.ts';
import { shareDual } from './rules/share.ts';
import { splitDual } from './rules/split.ts';
import { tidyDual } from './rules/tidy.ts';
import { auxiliaryOf, resolve, resolved, type Cone, type Tower, type Variable } from './tower.ts';

export interface RecoveredDual extends Dual {
  /** Terms on shared variables that are not this cone's own, and cancel further up. */
  readonly leaving: ReadonlyMap<Variable, number>;
  /** What was left of the duals that cancel at this cone: zero, up to the solver's accuracy. */
  readonly cancelled: ReadonlyMap<Variable, number>;
  /** A share links this subtree to the outside, so (s, t) alone need not lie in this cone's dual cone. */
  readonly linked: boolean;
}

/** For each cone, the variables that a share carries across the edge of its subtree. */
function crossings(tower: Tower): Set<Variable>[] {
  const crossing = tower.cones.map(() => new Set<Variable>());
  for (const cone of tower.cones) {
    if (cone.move?.rule !== 'share') continue;
    const twin = resolve(tower, cone.base);
    const homes = [cone.base, twin].map((variable) => auxiliaryOf(tower, variable)?.madeAt ?? 0);
    // Climb to the common ancestor: of any set of cones, the one with the largest id is no ancestor.
    for (const ends = new Set([cone.id, ...homes]); ends.size > 1;) {
      const lowest = Math.max(...ends);
      crossing[lowest].add(twin);
      ends.delete(lowest);
      ends.add(tower.cones[lowest].parent!);
    }
  }
  return crossing;
}

function byRule(tower: Tower, cone: Cone, duals: readonly Dual[]): Dual {
  const children = cone.children.map((id) => resolved(tower, tower.cones[id]));
  switch (cone.move?.rule) {
    case 'tidy':
      return tidyDual(duals);
    case 'split':
      return splitDual(duals, children);
    case 'expand':
      return expandDual(duals, children, resolved(tower, cone), cone.move);
    default:
      return shareDual();
  }
}

/** The dual of every cone, by id, from those of the leaves. The root's is the dual of P(α). */
export function recoverDuals(tower: Tower, leafDual: (leaf: Cone) => Dual): RecoveredDual[] {
  const crossing = crossings(tower);
  const recovered = new Array<RecoveredDual>(tower.cones.length);
  const whole = (id: number): Dual => {
    const { s, t, leaving } = recovered[id];
    return leaving.size === 0 ? { s, t } : { s: new Map([...s, ...leaving]), t };
  };
  for (const cone of tower.cones.toReversed()) {
    const total = isLeaf(cone) ? leafDual(cone) : byRule(tower, cone, cone.children.map(whole));
    const { terms, base } = resolved(tower, cone);
    const own = new Set(terms.map((term) => term.variable));
    const [s, leaving, cancelled] = [0, 1, 2].map(() => new Map<Variable, number>());
    const t = [...total.t];
    for (const [variable, value] of total.s) {
      if (own.has(variable)) s.set(variable, value);
      else if (variable === base) t[0] += value;
      else (crossing[cone.id].has(variable) ? leaving : cancelled).set(variable, value);
    }
    recovered[cone.id] = { s, t, leaving, cancelled, linked: crossing[cone.id].size > 0 };
  }
  return recovered;
}
