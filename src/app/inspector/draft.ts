// A move while it is being put together: text that can be half typed, and is read on every change.
import { InputError } from '../../cone/input-error.ts';
import { gapToPowerOfTwo, sum } from '../../cone/weights.ts';
import { readAmount, readAmounts } from '../../notation/amounts.ts';
import { betaOf } from '../../game/describe.ts';
import { weightsOf, type Cone, type Move, type ShareMove } from '../../tower/tower.ts';

export type Rule = Move['rule'];

export interface Draft {
  readonly rule: Rule;
  readonly beta: string;
  readonly by: string;
  /** A whole move that the fields cannot hold. */
  readonly move?: Move;
}

export const emptyDraft = (cone: Cone, rule: Rule): Draft => ({
  rule,
  beta: '',
  by: String(gapToPowerOfTwo(sum(weightsOf(cone))) || (cone.norm ? 0n : 1n)),
});

export function draftOf(cone: Cone, move: Move): Draft {
  const draft = emptyDraft(cone, move.rule);
  if (move.rule === 'expand') return { ...draft, by: move.by.toFraction() };
  if (move.rule === 'split' && move.parts.length === 1)
    return { ...draft, beta: betaOf(cone, move.parts[0]).join(', ') };
  return { ...draft, move };
}

/** Undefined while nothing has been entered. Text that is no move throws an InputError. */
export function moveOf({ rule, beta, by, move }: Draft, cone: Cone, share?: ShareMove): Move | undefined {
  if (move) return move;
  if (rule === 'share') return share;
  if (rule === 'tidy') return { rule, cone: cone.id };
  if (rule === 'expand') return by.trim() === '' ? undefined : { rule, cone: cone.id, by: readAmount(by) };
  const amounts = readAmounts(beta);
  if (amounts.length > cone.terms.length)
    throw new InputError(`β has ${amounts.length} entries, but the cone has only ${cone.terms.length}.`);
  const part = amounts.map((weight, entry) => ({ entry, weight })).filter(({ weight }) => weight.n > 0n);
  return amounts.length === 0 ? undefined : { rule, cone: cone.id, parts: [part] };
}
