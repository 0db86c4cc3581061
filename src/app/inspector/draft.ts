// A move while it is being put together: text that can be half typed, and is read on every change.
import { InputError } from '../../cone/input-error.ts';
import { gapToPowerOfTwo, sum, toIntegers } from '../../cone/weights.ts';
import { betaOf, currentLabel } from '../../game/describe.ts';
import { playMidpoint } from '../../game/midpoint/moves.ts';
import type { Place } from '../../game/midpoint/place.ts';
import { sharesIn } from '../../game/shares.ts';
import { readAmount, readAmounts } from '../../notation/amounts.ts';
import { weightsOf, type Cone, type Move, type Tower } from '../../tower/tower.ts';

export type Rule = Move['rule'] | 'midpoint';

export interface Draft {
  readonly rule: Rule;
  readonly beta: string;
  readonly by: string;
  readonly end: string;
  /** A whole move that the fields cannot hold. */
  readonly move?: Move;
}

/** Moves to play, or else a choice that is half made, which is no error. */
export interface Proposal {
  readonly moves?: readonly Move[];
  /** What is still to do. There is none before anything is entered. */
  readonly prompt?: string;
  /** The half-made move, for a level that waits for it. */
  readonly begun?: Move;
}

export const emptyDraft = (cone: Cone, rule: Rule): Draft => ({
  rule,
  beta: '',
  by: String(gapToPowerOfTwo(sum(weightsOf(cone))) || (cone.norm ? 0n : 1n)),
  end: '',
});

export function draftOf(cone: Cone, move: Move): Draft {
  const draft = emptyDraft(cone, move.rule);
  if (move.rule === 'expand') return { ...draft, by: move.by.toFraction() };
  if (move.rule === 'split' && move.parts.length === 1)
    return { ...draft, beta: betaOf(cone, move.parts[0]).join(', ') };
  return { ...draft, move };
}

/** The beginning of a number, at the end of the text: "2, 1/" or "2, .". */
const HALF_TYPED = /(?:\d\s*\/\s*|(?:^|[\s,;(])\.)$/;

export function readEnd(text: string, { alpha }: Tower): Place {
  const amounts = readAmounts(text);
  if (amounts.length !== alpha.length)
    throw new InputError(`An end has ${alpha.length} weights, as α has, but this one has ${amounts.length}.`);
  if (amounts.some(({ s }) => s < 0n)) throw new InputError('An end cannot have a negative weight.');
  if (amounts.every(({ n }) => n === 0n)) throw new InputError('An end cannot be all zero.');
  return toIntegers(amounts);
}

export const midpointProposal = (tower: Tower, cone: Cone, end: Place): Proposal => ({
  moves: playMidpoint(tower, cone, end).moves,
});

function typedEnd(tower: Tower, cone: Cone, text: string): Proposal {
  const missing = tower.alpha.length - readAmounts(text).length;
  if (missing > 0) return { prompt: `An end has ${tower.alpha.length} weights: type ${missing} more.` };
  return midpointProposal(tower, cone, readEnd(text, tower));
}

function typedSplit(tower: Tower, cone: Cone, text: string): Proposal {
  const amounts = readAmounts(text);
  if (amounts.length > cone.terms.length)
    throw new InputError(`β has ${amounts.length} entries, but the cone has only ${cone.terms.length}.`);
  const part = amounts.map((weight, entry) => ({ entry, weight })).filter(({ weight }) => weight.n > 0n);
  const fits = part.every(({ entry, weight }) => weight.gt(0) && weight.lte(cone.terms[entry].weight));
  const move: Move = { rule: 'split', cone: cone.id, parts: [part] };
  if (part.length === 0) return { prompt: 'Take some weight from two variables or more.' };
  if (fits && part.length === 1) {
    const name = currentLabel(tower, cone.terms[part[0].entry].variable);
    return { prompt: `You have taken from ${name}. Now take from another variable too.`, begun: move };
  }
  if (fits && cone.terms.every(({ weight }, entry) => amounts[entry]?.equals(weight) ?? weight === 0n))
    return { prompt: 'That is the whole cone. Give some weight back.', begun: move };
  return { moves: [move] };
}

function typedExpansion(cone: Cone, text: string): Proposal {
  const by = readAmount(text);
  if (by.n === 0n && !cone.norm) return { prompt: 'Give the base some weight.' };
  return { moves: [{ rule: 'expand', cone: cone.id, by }] };
}

/** Text that cannot become a move throws an InputError. The moves may still be illegal. */
export function proposalOf(tower: Tower, cone: Cone, { rule, beta, by, end, move }: Draft): Proposal {
  if (move) return { moves: [move] };
  if (rule === 'tidy') return { moves: [{ rule, cone: cone.id }] };
  if (rule === 'share') {
    const share = sharesIn(tower).get(cone.id);
    return share ? { moves: [share] } : {};
  }
  const text = { split: beta, expand: by, midpoint: end }[rule];
  if (text.trim() === '') return {};
  if (HALF_TYPED.test(text)) return { prompt: 'Finish the number.' };
  if (rule === 'midpoint') return typedEnd(tower, cone, text);
  return rule === 'split' ? typedSplit(tower, cone, text) : typedExpansion(cone, text);
}
