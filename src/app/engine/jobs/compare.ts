import { orRefusal, InputError } from '../../../cone/input-error.ts';
import { ladderOf, type Rung } from '../../../notation/ladder.ts';
import { readAlpha } from '../../../notation/read-alpha.ts';
import type { Base, Weights } from '../../../cone/weights.ts';
import { readAlphaList } from '../../../notation/alpha-list.ts';
import { shortList } from '../../../game/describe.ts';
import { writeMoves } from '../../../game/moves.ts';
import { outcomeOf, sizeOf, type Outcome, type Size } from '../../../strategies/comparison.ts';
import { replay } from '../../../tower/play.ts';
import type { Goal } from '../../../tower/tower.ts';
import { faultInTower } from '../../../tower/verify.ts';
import { fromWire, type WireGame } from '../wire.ts';
import { loadAtlas } from './assets.ts';

export interface WireOutcome extends Omit<Outcome, 'moves'> {
  readonly moves?: string;
}

/** One strategy on some α. `milliseconds` is for each search. */
export async function outcomes(
  alphas: readonly Weights[],
  base: Base,
  strategy: string,
  milliseconds: number,
): Promise<WireOutcome[]> {
  const atlas = await loadAtlas();
  return alphas.map((alpha) => {
    const { moves, ...outcome } = outcomeOf(alpha, base, strategy, { milliseconds }, () => atlas);
    return { ...outcome, moves: moves && writeMoves(moves) };
  });
}

/** None, unless the game is legal and its tower passes the verifier. */
export function verifiedSize(game: WireGame, goal: Goal): Size | undefined {
  const tower = orRefusal(() => replay(fromWire(game)));
  return tower instanceof InputError || faultInTower(tower, goal) ? undefined : sizeOf(tower, goal);
}

/** The approximations of a typed α, or that α alone if it is exact. */
export function ladder(text: string, tolerance?: number): Rung[] {
  const rungs = ladderOf(text, tolerance);
  return rungs.length > 0 ? rungs : [{ alpha: readAlpha(text).alpha, error: 0 }];
}

export function readList(text: string, most: number): { alphas: Weights[]; notes: string[] } {
  const notes: string[] = [];
  const listed = readAlphaList(text, {
    onSkip: (line) => notes.push(`Line ${line} was taken for a heading.`),
  });
  if (listed.length > most)
    throw new InputError(`This list has ${listed.length} α, and the limit is ${most}.`);
  const approximate = listed.filter(({ reading }) => reading.approximate).map(({ line }) => String(line));
  if (approximate.length > 0) notes.push(`α is approximated on line ${shortList(approximate)}.`);
  return { alphas: listed.map(({ reading }) => reading.alpha), notes };
}
