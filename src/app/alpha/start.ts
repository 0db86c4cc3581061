// Starts a game from what was typed.
import type { Weights } from '../../cone/weights.ts';
import { shortList, shortTuple } from '../../game/describe.ts';
import { subjectFor } from '../../game/subject.ts';
import { readAlpha, type Reading } from '../../notation/read-alpha.ts';
import { startGame, useGame } from '../state/game.ts';
import { announce, inform } from '../state/notices.ts';
import { showView, usePlace } from '../state/place.ts';

/** `rung` is an approximation that was picked in place of the reading's own. */
export function startTyped(text: string, reading: Reading, rung?: Weights): void {
  const subject = subjectFor(text, reading, rung);
  const base = reading.base ?? useGame.getState().position.base;
  startGame({ ...subject, base });
  announce(`α is ${shortTuple(subject.alpha)}, on a ${base} base.`);
  if (usePlace.getState().view === 'learn') showView('play');
}

/** The field closes on Enter, so what it had to say of the reading moves to a notice. */
export function tellHowRead({ alpha, scale, notes, suggestion, complement, names }: Reading): void {
  const scaling = scale === '1' || names ? [] : [`Multiplied by ${scale}, α is ${shortTuple(alpha)}.`];
  const sentences = [...notes, ...scaling];
  const other = suggestion?.text ?? complement;
  const offer = other && {
    label: `Use (${shortList(other.split(', '))}) instead`,
    run: () => startTyped(other, readAlpha(other)),
  };
  if (sentences.length > 0) inform(sentences.join(' '), offer || undefined);
}
