import { grouped } from '../../../cone/counted.ts';
import { InputError } from '../../../cone/input-error.ts';
import { writeMoves } from '../../../game/moves.ts';
import { pastedSubject } from '../../../game/pasted-subject.ts';
import { readWritten } from '../../../notation/tower/read-written.ts';
import { MAX_RETRACED, retrace } from '../../../strategies/retrace.ts';
import { pastedTower } from '../../../tower/pasted.ts';

/** A pasted tower as a game. Its fault, if it has one, is an InputError. */
export function readPasted(text: string) {
  const written = readWritten(text);
  const tower = pastedTower(written);
  const { base, goal, count, names, unfinished } = tower;
  if (count > MAX_RETRACED) {
    throw new InputError(
      `This tower has ${grouped(count)} cones, and a game takes up to ${grouped(MAX_RETRACED)}. The command “tower-tycoon verify” scores it.`,
    );
  }
  const moves = writeMoves(retrace(tower).moves);
  return { subject: pastedSubject(tower), base, goal, moves, count, names, unfinished, notes: written.notes };
}

export type Pasted = ReturnType<typeof readPasted>;
