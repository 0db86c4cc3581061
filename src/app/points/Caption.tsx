import { counted } from '../../cone/counted.ts';
import { InputError } from '../../cone/input-error.ts';
import { MOST_DRAWN } from '../../drawing/points/spots.ts';
import { currentLabel } from '../../game/describe.ts';
import { pointsOf } from '../../game/midpoint/board.ts';
import type { Choice } from '../../game/midpoint/choices.ts';
import { choiceText, costText, outlookText, placeText } from '../../game/midpoint/words.ts';
import { sharesIn } from '../../game/shares.ts';
import { openCones, score } from '../../tower/leaves.ts';
import { labelOf } from '../../tower/names.ts';
import { withoutZeros } from '../../tower/tower.ts';
import { Subscripted } from '../shared/Chip.tsx';
import type { Aim } from '../state/aim.ts';
import { play, useGame, usePosition } from '../state/game.ts';
import { usePar } from '../state/par.ts';
import type { Board } from './board.ts';
import { LatticeControl } from './LatticeControl.tsx';

function aboutClosedPoint({ tower, goal, selected }: Board): string {
  const more = pointsOf(tower).length > MOST_DRAWN ? ` Only the first ${MOST_DRAWN} points are drawn.` : '';
  const next = openCones(tower, goal).length > 0 ? ' Select a point with a dashed ring.' : '';
  if (!selected?.cone) return `${next}${more}`;
  const terms = withoutZeros(selected.cone.terms);
  const ends = terms.map(({ variable }) => currentLabel(tower, variable)).join(' and ');
  const between = terms.every(({ weight }) => weight === 1n) ? 'midway between' : 'between';
  const point = `${labelOf(tower, selected.variable)} = ${placeText(tower, selected.place)}`;
  return `${point} lies ${terms.length === 1 ? 'at' : between} ${ends}.${next}${more}`;
}

function whatToDo(board: Board, par = Infinity): string {
  const { tower, cone, marked } = board;
  if (!cone) return aboutClosedPoint(board);
  const name = labelOf(tower, cone.base);
  const count = score(tower);
  if (marked[0]?.cost === 0)
    return `${name} lies midway between two points already. Pick an end of the green line to close it for free.`;
  if (count >= par && count > 1) {
    const standing = count > par ? 'more than par' : 'all that par allows';
    return `${counted(count, 'point')} is ${standing}, and ${name} needs another. Go on, or undo and try other lines.`;
  }
  const pick = `Pick one end of a line through ${name}. The other end lies opposite, just as far away.`;
  if (marked[0]?.cost === 1)
    return `Pick one end of a line through ${name}. An end that is there already costs nothing.`;
  return marked.length > 0 ? pick : `${pick} A finer grid may show good ones.`;
}

interface Props {
  readonly board: Board;
  readonly aim?: Aim;
  readonly choice?: Choice | InputError;
  /** For an aim that a finger or a key has taken, and that is not played yet. */
  onConfirm?(): void;
}

/** What a press would do, or else what there is to do. */
export function Caption({ board, aim, choice, onConfirm }: Props) {
  const { tower, cone, selected } = board;
  const par = usePar(usePosition());
  const isReplaying = useGame(({ position, at }) => at < position.moves.length);
  const share = selected?.cone && sharesIn(tower).get(selected.cone.id);
  const text = () => {
    if (aim?.selects) return `Select ${labelOf(tower, aim.selects.base)} = ${placeText(tower, aim.place)}.`;
    if (choice instanceof InputError) return choice.message;
    if (choice && cone)
      return `${choiceText(tower, cone, choice)}: ${costText(choice)}. ${outlookText(tower, choice)}`;
    if (share) return `${labelOf(tower, selected.variable)} and ${labelOf(tower, share.twin)} are one point.`;
    return whatToDo(board, isReplaying ? undefined : par?.count);
  };
  const action = () => {
    if (onConfirm && choice && !(choice instanceof InputError)) return { title: 'Choose', run: onConfirm };
    return share && !aim ? { title: 'Merge them', run: () => play(share) } : undefined;
  };
  const button = action();
  return (
    <div className="points-caption">
      <p id="points-caption" aria-live="polite">
        <Subscripted>{text()}</Subscripted>
      </p>
      {button && (
        <button type="button" className="primary" onClick={button.run}>
          {button.title}
        </button>
      )}
      {cone && <LatticeControl tower={tower} cone={cone} />}
    </div>
  );
}
