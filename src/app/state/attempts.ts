// Keeps every line that is played, so that playing from an earlier move or changing the base loses nothing.
import { create } from 'zustand';
import { orRefusal as tryTo, InputError } from '../../cone/input-error.ts';
import { BASES, type Base } from '../../cone/weights.ts';
import {
  attemptHolding,
  attemptOf,
  attemptsAt,
  isSlip,
  MAX_ATTEMPTS,
  readAttempts,
  exerciseOf,
  surplusAt,
  withAttempt,
  withLine,
  writeAttempts,
  type Attempt,
  type Attempts,
} from '../../game/attempts.ts';
import { levelNamed, positionOf } from '../../game/levels/index.ts';
import type { Position } from '../../game/position.ts';
import { allowsStrategies, commit, undo, useGame, usePosition } from './game.ts';
import { announce, inform, warn } from './notices.ts';
import { useScreen } from './place.ts';
import { recall, store } from './storage.ts';

export const useAllAttempts = create<Attempts>(() => []);

/** Those at the α and the base on the screen, by number. */
export const useAttempts = (): Attempt[] =>
  attemptsAt(useAllAttempts(), usePosition()).sort((a, b) => a.number - b.number);

/** On arrival, and when another tab has changed them. */
export const recallAttempts = (): void =>
  useAllAttempts.setState(recall('attempts', readAttempts) ?? [], true);

function save(attempts: Attempts): void {
  if (attempts === useAllAttempts.getState()) return;
  useAllAttempts.setState(attempts, true);
  store('attempts', writeAttempts(attempts));
}

export function keepLine(position: Position, outdated?: Attempt): void {
  const attempts = withLine(useAllAttempts.getState(), position, outdated);
  const surplus = surplusAt(attempts, position);
  save(surplus ? attempts.filter((other) => other !== surplus) : attempts);
  if (surplus) inform(`${MAX_ATTEMPTS} attempts are kept at one α, so attempt ${surplus.number} made way.`);
}

/** What the next change may replace: an attempt that was only just made, or one whose last move was undone. */
let replaceable: { justMade?: Attempt; slip?: Attempt } = {};

function outdatedBy(before: Position): Attempt | undefined {
  const { position, change } = useGame.getState();
  if (change === 'amended' || change === 'revised') return replaceable.justMade;
  return change === 'played' && position.moves.length > before.moves.length ? replaceable.slip : undefined;
}

/** After a change of position. A talk's scenes are no attempts of the user's. */
export function followPosition(before: Position): void {
  const { isPresenting, isEmbedded } = useScreen.getState();
  if (isPresenting || isEmbedded) return;
  const { position, change } = useGame.getState();
  // The line that is left may have come from a talk.
  if (!attemptHolding(useAllAttempts.getState(), before)) keepLine(before);
  const old = useAllAttempts.getState();
  keepLine(position, outdatedBy(before));
  const attempts = useAllAttempts.getState();

  const left = exerciseOf(before) === exerciseOf(position) ? attemptHolding(attempts, before) : undefined;
  replaceable = {
    justMade: attemptHolding(old, position) ? undefined : attemptOf(attempts, position),
    slip: change === 'restored' && left && isSlip(left, position) ? left : undefined,
  };
  if (left && attempts.length > old.length) {
    inform(`This is a new attempt. Your earlier line is kept as attempt ${left.number}.`, {
      label: 'Go back to it',
      run: () => commit(withAttempt(before, left)),
    });
  }
}

/** Storage can be edited, so an attempt's moves are checked like a link's. */
function resumed(position: Position, attempt: Attempt): Position | undefined {
  const result = tryTo(() => withAttempt(position, attempt));
  if (!(result instanceof InputError)) return result;
  warn(`Attempt ${attempt.number} is damaged. ${result.message}`, {
    label: 'Delete it',
    run: () => forget(attempt),
  });
  return undefined;
}

const forget = (attempt: Attempt): void =>
  save(useAllAttempts.getState().filter((other) => other !== attempt));

export function showAttempt(attempt: Attempt): void {
  const position = resumed(useGame.getState().position, attempt);
  if (!position) return;
  commit(position);
  announce(`Attempt ${attempt.number}.`);
}

export function startAttempt(): void {
  const { position } = useGame.getState();
  const level = levelNamed(position.level);
  commit(level ? positionOf(level) : { ...position, moves: [] });
  announce('A new attempt.');
}

/** Deletes the attempt on the screen. */
export function deleteAttempt(): void {
  const { position } = useGame.getState();
  startAttempt();
  const attempt = attemptOf(useAllAttempts.getState(), position);
  if (!attempt) return;
  forget(attempt);
  inform(`Attempt ${attempt.number} was deleted.`, { label: 'Undo', run: undo });
}

/** Each base has its own attempts, since the same moves make another tower on the other. The latest is resumed. */
export function changeBase(base: Base): void {
  const { position } = useGame.getState();
  const start = { ...position, base, moves: [], level: undefined, challenge: undefined };
  const latest = attemptsAt(useAllAttempts.getState(), start).at(-1);
  commit((latest && resumed(start, latest)) ?? start);
  if (position.moves.length === 0) return;
  inform(`Your tower on the ${position.base} base was put aside.`, {
    label: 'Go back to it',
    run: () => commit(position),
  });
}

/** For a saved game: the attempts at the α on the screen, on both bases where the player may choose. */
export function attemptedPositions(): Position[] {
  const { position } = useGame.getState();
  return (allowsStrategies(position) ? BASES : [position.base]).flatMap((base) =>
    attemptsAt(useAllAttempts.getState(), { ...position, base })
      .sort((a, b) => a.number - b.number)
      .flatMap((attempt) => resumed({ ...position, base }, attempt) ?? []),
  );
}
