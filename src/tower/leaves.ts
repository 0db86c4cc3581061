import { memoised } from '../cone/memoised.ts';
import { subtree, withoutZeros, type Cone, type Goal, type Inequality, type Tower } from './tower.ts';

export type Status = 'played' | 'open' | 'finished' | 'linear' | 'shared' | 'unused';

export const isLeaf = (cone: Cone): boolean => !cone.move && !cone.unused;

/** (1) on a simple base is just x ≥ u. */
export const isLinear = (cone: Inequality): boolean =>
  !cone.norm && cone.terms.reduce((count, term) => count + Number(term.weight > 0n), 0) === 1;

export function isFinished(cone: Inequality, goal: Goal = 'second-order'): boolean {
  const terms = withoutZeros(cone.terms);
  return terms.length <= 2 && (goal === 'power-chain' || terms.every((term) => term.weight === 1n));
}

export function statusOf(cone: Cone, goal?: Goal): Status {
  if (cone.move) return cone.move.rule === 'share' ? 'shared' : 'played';
  if (cone.unused) return 'unused';
  if (isLinear(cone)) return 'linear';
  return isFinished(cone, goal) ? 'finished' : 'open';
}

/** The inequalities that the tower consists of now. */
export const leaves = (tower: Tower): Cone[] => tower.cones.filter(isLeaf);

// The page asks many times about each tower.
const unfinishedLeaves = memoised((tower: Tower): readonly Cone[] =>
  leaves(tower).filter((cone) => !isFinished(cone)),
);

/** The leaves that are not finished, in all of the tower or below one cone. */
export function openCones(tower: Tower, goal?: Goal, below = 0): Cone[] {
  const scope = below === 0 ? undefined : subtree(tower, below);
  return unfinishedLeaves(tower).filter((cone) => !isFinished(cone, goal) && (!scope || scope.has(cone.id)));
}

export const score = (tower: Tower): number => leaves(tower).filter((cone) => !isLinear(cone)).length;
