// The moves that a practised player would look at first. They are cheap to find, and promise nothing.
import { attempt, InputError } from '../../cone/input-error.ts';
import { gapToPowerOfTwo, smaller, sum, whole } from '../../cone/weights.ts';
import { isFinished } from '../../tower/leaves.ts';
import { applyMove } from '../../tower/play.ts';
import { isTidy } from '../../tower/rules/tidy.ts';
import {
  resolved,
  weightsOf,
  type Cone,
  type Goal,
  type Move,
  type Portion,
  type Tower,
} from '../../tower/tower.ts';
import { peel } from '../likely-moves.ts';
import { entirely, evenly, inPairs } from '../strategy.ts';
import { twinSplits } from '../twins.ts';

export type Idea = 'tidy' | 'twin' | 'equal' | 'half' | 'match' | 'expand' | 'odd' | 'two';

export interface Suggestion {
  readonly idea: Idea;
  readonly move: Move;
}

const MOST_SUGGESTED = 5;
const MOST_SCANNED = 40;

function splits(tower: Tower, cone: Cone, goal: Goal): Suggestion[] {
  const by = (idea: Idea, ...parts: Portion[][]): Suggestion => ({
    idea,
    move: { rule: 'split', cone: cone.id, parts },
  });
  const weights = weightsOf(cone);
  if (goal === 'power-chain') return [by('two', entirely(cone, [0, 1]))];
  const entries = [...weights.keys()].filter((entry) => weights[entry] > 0n);
  const pairs = entries.slice(0, MOST_SCANNED).flatMap((i, n, some) => some.slice(n + 1).map((j) => [i, j]));
  const firstPair = (idea: Idea, fits: (a: bigint, b: bigint) => boolean) =>
    pairs
      .filter(([i, j]) => fits(weights[i], weights[j]))
      .slice(0, 1)
      .map((pair) => by(idea, entirely(cone, pair)));
  const odd = inPairs(entries.filter((entry) => weights[entry] % 2n === 1n));
  const half = peel(cone);
  const present = new Set(weights);
  const isReady = gapToPowerOfTwo(sum(weights)) === 0n;
  return [
    ...twinSplits(tower, cone)
      .slice(0, 2)
      .map(({ move }): Suggestion => ({ idea: 'twin', move })),
    ...firstPair('equal', (a, b) => a === b),
    ...firstPair('match', (a, b) => present.has(a + b)),
    ...(half && (isReady || !isOnLeft(tower, cone)) ? [{ idea: 'half' as const, move: half }] : []),
    ...(isReady ? [by('odd', ...odd.map(([i, j]) => evenly([i, j], smaller(weights[i], weights[j]))))] : []),
  ];
}

const isOnLeft = (tower: Tower, cone: Cone): boolean =>
  resolved(tower, cone).terms.some((term) => term.variable === cone.base);

function fingerprint(move: Move): string {
  if (move.rule !== 'split') return move.rule;
  return move.parts
    .map((part) => part.map(({ entry, weight }) => `${entry} ${weight.toFraction()}`))
    .join(';');
}

export function suggestionsFor(tower: Tower, cone: Cone, goal: Goal): Suggestion[] {
  if (isFinished(cone, goal)) return [];
  const gap = goal === 'second-order' ? gapToPowerOfTwo(sum(weightsOf(cone))) : 0n;
  const all: Suggestion[] = [
    ...(isTidy(tower, cone) ? [] : [{ idea: 'tidy', move: { rule: 'tidy', cone: cone.id } } as const]),
    ...splits(tower, cone, goal),
    ...(gap > 0n
      ? [{ idea: 'expand', move: { rule: 'expand', cone: cone.id, by: whole(gap) } } as const]
      : []),
  ];
  const prints = all.map(({ move }) => fingerprint(move));
  return all
    .filter((_, i) => prints.indexOf(prints[i]) === i)
    .filter(({ move }) => !(attempt(() => applyMove(tower, move)) instanceof InputError))
    .filter((_, i, legal) => i < MOST_SUGGESTED - 1 || i === legal.length - 1);
}
