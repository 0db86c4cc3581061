// The moves that a practised player would look at first. They are cheap to find, and promise nothing.
import { orRefusal, InputError } from '../../cone/input-error.ts';
import { gapToPowerOfTwo, sum, whole } from '../../cone/weights.ts';
import { oddPairing } from '../../strategies/powers-of-two.ts';
import { peel } from '../../strategies/splits.ts';
import { entirely } from '../../strategies/strategy.ts';
import { twinSplits } from '../../strategies/twins.ts';
import { labelOf } from '../../tower/names.ts';
import { isTidy } from '../../tower/rules/tidy.ts';
import { weightsOf, type Cone, type Goal, type Move, type Tower } from '../../tower/tower.ts';
import { currentLabel } from '../describe.ts';
import { closingChoices } from '../midpoint/choices.ts';
import { playMidpoint } from '../midpoint/moves.ts';
import { sharesIn } from '../shares.ts';

/** What a player must know to think of a move, so that a level can offer only what it has taught. */
export type LikelyKind =
  /** Share this cone's base with its twin. */
  | 'share'
  /** The base is the midpoint of two variables that are there already. */
  | 'midpoint'
  /** Split off a twin of another variable, and share it. */
  | 'twin'
  | 'tidy'
  /** Split off two equal weights. */
  | 'equal'
  /** Split off two weights whose sum is a third. */
  | 'match'
  /** Cut the cone in two halves, one of them a single variable. */
  | 'half'
  /** Expand to a power of two. */
  | 'expand'
  /** Pair the odd weights of a power of two. */
  | 'odd'
  /** Split off two weights, for the chain of power cones. */
  | 'two';

export interface LikelyMove {
  readonly kind: LikelyKind;
  readonly label: string;
  /** One press plays them all. */
  readonly moves: readonly Move[];
}

const MOST_SCANNED = 40;
const MOST_TWINS = 4;
/** Seeking twins takes an exact elimination for each variable, which is slow where the weights are long. */
const MOST_SOUGHT = 64;
const LONGEST_NUMBER = 7;

function splitOff(kind: LikelyKind, tower: Tower, cone: Cone, entries: readonly number[]): LikelyMove {
  const names = entries.map((entry) => currentLabel(tower, cone.terms[entry].variable));
  const move: Move = { rule: 'split', cone: cone.id, parts: [entirely(cone, entries)] };
  return { kind, label: `Split off ${names.join(', ')}`, moves: [move] };
}

/** The next move of the plain strategy on an open cone. */
export function plainMove(tower: Tower, cone: Cone, goal: Goal): LikelyMove {
  if (!isTidy(tower, cone)) return { kind: 'tidy', label: 'Tidy', moves: [{ rule: 'tidy', cone: cone.id }] };
  if (goal === 'power-chain') return splitOff('two', tower, cone, [0, 1]);
  const total = sum(weightsOf(cone));
  const gap = gapToPowerOfTwo(total);
  if (gap > 0n) {
    const reached = String(total + gap);
    const label = `Expand to ${reached.length > LONGEST_NUMBER ? 'a power of two' : reached}`;
    return { kind: 'expand', label, moves: [{ rule: 'expand', cone: cone.id, by: whole(gap) }] };
  }
  const move = oddPairing(cone);
  return { kind: 'odd', label: `Pair ${move.parts.length > 1 ? 'all' : 'the'} odd weights`, moves: [move] };
}

export function shareOf(tower: Tower, cone: Cone): LikelyMove[] {
  const move = sharesIn(tower).get(cone.id);
  return move ? [{ kind: 'share', label: `Share with ${labelOf(tower, move.twin)}`, moves: [move] }] : [];
}

function midpoints(tower: Tower, cone: Cone): LikelyMove[] {
  return closingChoices(tower, cone).flatMap(({ ends }) => {
    const line = orRefusal(() => playMidpoint(tower, cone, ends[0].place));
    // Without a share this is an ordinary split, and has a plainer name.
    if (line instanceof InputError || !line.moves.some((move) => move.rule === 'share')) return [];
    const label = `Midpoint of ${ends.map((end) => labelOf(tower, end.variable!)).join(' and ')}`;
    return [{ kind: 'midpoint' as const, label, moves: line.moves }];
  });
}

function twins(tower: Tower, cone: Cone): LikelyMove[] {
  if (tower.auxiliaries.length > MOST_SOUGHT) return [];
  return twinSplits(tower, cone)
    .slice(0, MOST_TWINS)
    .map(({ move, twin }) => ({
      kind: 'twin',
      label: `Use ${labelOf(tower, twin)} again`,
      moves: [move, { rule: 'share', cone: tower.cones.length, twin }],
    }));
}

function pairs(tower: Tower, cone: Cone): LikelyMove[] {
  const weights = weightsOf(cone);
  const entries = [...weights.keys()].filter((entry) => weights[entry] > 0n);
  const all = entries.flatMap((i, n) => entries.slice(n + 1).map((j) => [i, j]));
  const firstPair = (kind: LikelyKind, fits: (a: bigint, b: bigint) => boolean) =>
    all
      .filter(([i, j]) => fits(weights[i], weights[j]))
      .slice(0, 1)
      .map((pair) => splitOff(kind, tower, cone, pair));
  return [...firstPair('equal', (a, b) => a === b), ...firstPair('match', (a, b) => weights.includes(a + b))];
}

/** Moves on an open cone that may do better than the plain one. Some may not be legal. */
export function shortcuts(tower: Tower, cone: Cone, goal: Goal): LikelyMove[] {
  if (cone.terms.length > MOST_SCANNED) return [];
  const reusing = [...midpoints(tower, cone), ...twins(tower, cone)];
  if (goal === 'power-chain') return reusing;
  const half = peel(cone);
  const halving: LikelyMove[] = half ? [{ kind: 'half', label: 'Split in half', moves: [half] }] : [];
  return [...pairs(tower, cone), ...halving, ...reusing];
}
