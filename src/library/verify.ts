// The verdict on a tower from anywhere: lists of names, or the text of a paper.
import { orRefusal, InputError } from '../cone/input-error.ts';
import type { Base } from '../cone/weights.ts';
import { writeMoves } from '../game/moves.ts';
import { countingBound } from '../minimality/lower-bound.ts';
import { readWritten } from '../notation/tower/read-written.ts';
import { decompose } from '../strategies/decompose.ts';
import { powerChain } from '../strategies/power-chain.ts';
import { MAX_RETRACED, retrace } from '../strategies/retrace.ts';
import { Fault, pastedTower, type PastedTower } from '../tower/pasted.ts';
import { readAlpha, type Alpha } from './alpha.ts';
import { atlas } from './assets.ts';
import { optionsOf } from './checks.ts';
import { verifyList, type ConeList, type Verdict } from './cone-list.ts';

export interface VerifyOptions {
  /** The α that the cones must give. Without it, they may give any. */
  readonly alpha?: Alpha;
  /** How long the search for a smaller tower may take: 1,000. */
  readonly milliseconds?: number;
  /** How far an approximation of `alpha` may move each αᵢ/S: 1e-9. */
  readonly tolerance?: number;
}

interface Verified {
  readonly valid: true;
  readonly alpha: string[];
  readonly base: Base;
  /** What the text calls each x, and the base. */
  readonly names: { readonly x: readonly string[]; readonly z: string };
  /** False for a tower that has three-dimensional power cones, which is scored against a chain of them. */
  readonly secondOrder: boolean;
  readonly count: number;
  /** The fewest cones that are known to do, this tower included. */
  readonly par: number;
  readonly lowerBound: number;
  readonly provedMinimal: boolean;
  /** As in a link. Null for a tower that is too large to be played. */
  readonly moves: string | null;
}

export type TextVerdict = (Verified | { readonly valid: false; readonly fault: string }) & {
  /** On how the text was read. */
  readonly notes: readonly string[];
};

function scored(tower: PastedTower, milliseconds?: number): Verified {
  const { alpha, base, count, goal } = tower;
  const secondOrder = goal === 'second-order';
  const least = countingBound(alpha, base, goal);
  const best =
    count === least.cones
      ? { count, bound: least }
      : decompose(alpha, { base, milliseconds, ...(!secondOrder && { strategy: powerChain.name }) }, atlas);
  return {
    valid: true,
    alpha: alpha.map(String),
    base,
    names: tower.names ?? { x: alpha.map((_, i) => `x${i + 1}`), z: 'z' },
    secondOrder,
    count,
    par: Math.min(count, best.count),
    lowerBound: best.bound.cones,
    provedMinimal: count === best.bound.cones,
    moves: count > MAX_RETRACED ? null : writeMoves(retrace(tower).moves),
  };
}

function verifyText(text: string, given?: VerifyOptions): TextVerdict {
  const { milliseconds, tolerance } = optionsOf(given);
  const wanted =
    given?.alpha === undefined || given.alpha === null ? undefined : readAlpha(given.alpha, { tolerance });
  const written = readWritten(text);
  const notes = [...written.notes, ...(wanted?.approximate ? wanted.notes : [])];
  const tower = orRefusal(() => pastedTower({ ...written, alpha: wanted?.alpha ?? written.alpha }));
  if (tower instanceof Fault) return { valid: false, fault: tower.message, notes };
  if (tower instanceof InputError) throw tower;
  if (tower.unfinished) return { valid: false, fault: tower.unfinished, notes };
  return { ...scored(tower, milliseconds), notes };
}

/** Works out the α of a tower in text, such as "u*x1 >= z^2, x2*x3 >= u^2", and scores it. */
export function verify(text: string, options?: VerifyOptions): TextVerdict;
/** Whether these cones are exactly equivalent to the power cone. The names x1 … xk and z are fixed. */
export function verify(tower: ConeList): Verdict;
export function verify(tower: string | ConeList, options?: VerifyOptions): TextVerdict | Verdict {
  return typeof tower === 'string' ? verifyText(tower, options) : verifyList(tower);
}
