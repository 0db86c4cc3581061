// Rule 5, cost −1. If u and v stand for the same monomial, the cone with base u goes and v replaces u,
// so long as every variable still leads to some x. Cones that only the removed one needed go with it.
// Duals: the cone has none. Those on v cancel over the whole tower, no longer within one subtree.
import { append } from '../../cone/append.ts';
import { InputError } from '../../cone/input-error.ts';
import { isLeaf } from '../leaves.ts';
import { areTwins } from '../monomials.ts';
import { labelOf } from '../names.ts';
import { resolve, variableCount, zOf } from '../tower.ts';
import type { Cone, ShareMove, Tower, Variable } from '../tower.ts';
import type { Dual } from './dual.ts';
import { grow } from './grow.ts';

function checkTwin(tower: Tower, cone: Cone, twin: Variable): void {
  if (!Number.isInteger(twin) || twin < 0 || twin >= variableCount(tower)) {
    throw new InputError('The tower has no such variable to share with.');
  }
  const u = () => labelOf(tower, cone.base);
  const v = () => labelOf(tower, twin);
  if (cone.base === zOf(tower)) throw new InputError(`${u()} cannot be replaced: its cone must stay.`);
  if (twin === cone.base) throw new InputError(`${u()} cannot be shared with itself.`);
  if (twin === zOf(tower) && tower.base === 'norm') {
    throw new InputError(`A norm base cannot go on a left-hand side: that would force ${v()} ≥ 0.`);
  }
  if (twin > zOf(tower) && !tower.cones.some((other) => other.base === twin && isLeaf(other))) {
    throw new InputError(`${v()} is no longer in the tower.`);
  }
  if (!areTwins(tower, cone.base, twin)) {
    throw new InputError(`${u()} and ${v()} stand for different monomials, so they cannot be one variable.`);
  }
}

/** For each variable that a walk from z can reach, the variables that lead straight to it. */
function usersFromZ(tower: Tower): Map<Variable, Variable[]> {
  const boundBy: Cone[] = new Array<Cone>(variableCount(tower));
  for (const cone of tower.cones) if (isLeaf(cone)) boundBy[cone.base] = cone;
  const users = new Map<Variable, Variable[]>([[zOf(tower), []]]);
  for (const user of users.keys()) {
    for (const term of boundBy[user]?.terms ?? []) {
      if (term.weight === 0n) continue;
      const used = resolve(tower, term.variable);
      append(users, used, user);
    }
  }
  return users;
}

export function share(tower: Tower, cone: Cone, move: ShareMove): Tower {
  checkTwin(tower, cone, move.twin);
  const replaced = new Map(tower.replaced).set(cone.base, move.twin);
  for (const [old, current] of replaced) if (current === cone.base) replaced.set(old, move.twin);
  const next = { ...grow(tower, move, []), replaced };

  const users = usersFromZ(next);
  const grounded = new Set([...users.keys()].filter((variable) => variable < zOf(tower)));
  for (const variable of grounded) for (const user of users.get(variable) ?? []) grounded.add(user);
  if (grounded.size < users.size) {
    const u = labelOf(tower, cone.base);
    const v = labelOf(tower, move.twin);
    throw new InputError(`${v} leads to the x’s only through ${u}, so it cannot replace ${u}.`);
  }
  const cones = next.cones.map((leaf) =>
    isLeaf(leaf) && !users.has(leaf.base) ? { ...leaf, unused: true } : leaf,
  );
  return { ...next, cones };
}

export const shareDual = (): Dual => ({ s: new Map(), t: [0] });
