// Cones and moves in words, for captions and for screen readers.
import { counted } from '../cone/counted.ts';
import { sum, whole, type Weights } from '../cone/weights.ts';
import { statusOf, type Status } from '../tower/leaves.ts';
import { labelOf } from '../tower/names.ts';
import { resolve, resolved, weightsOf } from '../tower/tower.ts';
import type { Cone, Goal, Move, Portion, Tower, Variable } from '../tower/tower.ts';

const MOST_LISTED = 8;

export const STATUS_WORDS: Record<Status, string> = {
  open: 'open',
  finished: 'finished',
  linear: 'linear, so free',
  played: 'rewritten',
  shared: 'shared',
  unused: 'no longer needed',
};

export const shortList = (items: readonly (string | bigint)[], most = MOST_LISTED): string =>
  (items.length > most ? [...items.slice(0, most - 2), '…', items.at(-1)] : items).join(', ');

export const shortTuple = (weights: Weights | readonly string[], most?: number): string =>
  `(${shortList(weights, most)})`;

/** The label of a variable, or of the one that has replaced it. */
export const currentLabel = (tower: Tower, variable: Variable): string =>
  labelOf(tower, resolve(tower, variable));

export function betaOf(cone: Cone, part: readonly Portion[]): string[] {
  const beta = cone.terms.map(() => whole(0n));
  for (const { entry, weight } of part) beta[entry] = beta[entry].add(weight);
  return beta.map((weight) => weight.toFraction());
}

/** The name of a move on an edge of the tree. */
export function ruleLabel(move: Move): string {
  if (move.rule === 'split' && move.parts.length > 1) return `${move.parts.length} splits`;
  const by = move.rule === 'expand' ? move.by.toFraction() : '';
  return by && by.length <= 12 ? `expand by ${by}` : move.rule;
}

/** A move as an order: "Split (1, 2, 3) by (1, 2, 0)". */
export function describeMove(tower: Tower, move: Move): string {
  const cone = tower.cones[move.cone];
  const weights = shortTuple(weightsOf(cone));
  switch (move.rule) {
    case 'tidy':
      return `Tidy ${weights}${move.entries ? ` into ${counted(move.entries.length, 'weight')}` : ''}`;
    case 'expand':
      return `Expand ${weights} by ${move.by.toFraction()}`;
    case 'share':
      return `Share ${labelOf(tower, cone.base)} with its twin ${labelOf(tower, move.twin)}`;
    case 'split': {
      const isPairing = move.parts.length > 1 && move.parts.every((part) => part.length === 2);
      if (move.parts.length <= 2 && !isPairing) {
        const betas = move.parts.map((part) => shortTuple(betaOf(cone, part)));
        return `Split ${weights} by ${betas.join(' and ')}`;
      }
      const group = (part: readonly Portion[]) =>
        part.map(({ entry }) => currentLabel(tower, cone.terms[entry].variable)).join(' with ');
      return `${move.parts.length} splits of ${weights}: ${shortList(move.parts.map(group), 4)}`;
    }
  }
}

export function describeCone(tower: Tower, cone: Cone, goal?: Goal): string {
  const { terms, base, norm } = resolved(tower, cone);
  const variables = shortList(terms.map((term) => labelOf(tower, term.variable)));
  const state = cone.move ? `rewritten by ${ruleLabel(cone.move)}` : STATUS_WORDS[statusOf(cone, goal)];
  const bound = `${norm ? 'the norm of ' : ''}${labelOf(tower, base)}`;
  return `${shortTuple(weightsOf(cone))} on ${variables}, sum ${sum(weightsOf(cone))}, bounding ${bound}: ${state}`;
}

/** The cone whose move tells the last step best. A twin that was split off only to be shared is told as that split. */
export function lastStep(tower: Tower, played: number): Cone {
  const last = tower.cones[played];
  const parent = tower.cones[last.parent ?? 0];
  const isFresh = parent.move?.rule === 'split' && parent.children.includes(tower.cones.length - 1);
  return last.move?.rule === 'share' && isFresh ? parent : last;
}
