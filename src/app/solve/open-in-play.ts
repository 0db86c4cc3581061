import { orRefusal, InputError } from '../../cone/input-error.ts';
import { sum } from '../../cone/weights.ts';
import { writeMoves } from '../../game/moves.ts';
import { subjectOf, type Subject } from '../../game/position.ts';
import { subjectFor } from '../../game/subject.ts';
import { readAlpha } from '../../notation/read-alpha.ts';
import type { Game } from '../../tower/tower.ts';
import { commit, useGame } from '../state/game.ts';
import { showView } from '../state/place.ts';

/** The cone as if its inequality had been typed, so that links and exports keep its names. Not every cone can be. */
function namedSubject({ alpha, base, names }: Game): Subject {
  const factors = names!.x.flatMap((name, i) => (name === '1' ? [] : `${name}^${alpha[i]}`));
  const z = names!.z.replace(/^\((.*)\)$/, '$1');
  const bound = z.includes(',') ? `norm([${z}])` : `${base === 'norm' && z !== '1' ? 'abs' : ''}(${z})`;
  const text = `${factors.join(' * ')} >= ${bound}^${sum(alpha)}`;
  const reading = orRefusal(() => readAlpha(text));
  const fits = !(reading instanceof InputError) && `${reading.alpha}` === `${alpha}`;
  return fits && (base === 'norm' || !reading.needsNorm) ? subjectFor(text, reading) : { alpha };
}

/** `isPlayed` says that the cone is the one being played, whose names then stay. */
export function openInPlay(game: Game, isPlayed: boolean): void {
  const { position, at } = useGame.getState();
  const { alpha, base, moves } = game;
  const isSame = `${alpha}` === `${position.alpha}`;
  const subject = isPlayed && isSame ? subjectOf(position) : namedSubject(game);
  const isShown =
    isSame && base === position.base && writeMoves(moves) === writeMoves(position.moves.slice(0, at));
  if (!isShown) commit({ ...subject, base, moves, goal: 'second-order' });
  showView('play');
}
