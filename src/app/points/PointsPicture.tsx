import './points.css';
import { useMemo, useRef, type MouseEvent } from 'react';
import { InputError } from '../../cone/input-error.ts';
import { arrowShapes, nameShapes, simplexShapes } from '../../drawing/points/drawing.ts';
import { Shapes } from '../shared/Shapes.tsx';
import { usePointerAndKeys } from '../shared/usePointerAndKeys.ts';
import { useSingleMove } from '../shared/useSingleMove.ts';
import { chooseEnd, hold, hover, useAim, useIsHovering, type Aim } from '../state/aim.ts';
import { pick } from '../state/game.ts';
import { useScreen } from '../state/place.ts';
import { aimAfterStep, aimNear, choiceAt, isSameAim, nextAim } from './board.ts';
import { Caption } from './Caption.tsx';
import { Legend } from './Legend.tsx';
import { AimMark, Lattice, MarkedChoices } from './Marks.tsx';
import { useBoard } from './useBoard.ts';
import { useSize } from './useSize.ts';

/** Pixels to a unit of the drawing. At 1, the smallest subscript is legible from the back of a room. */
function scaleFor(width: number, height: number, isPresenting: boolean): number {
  const fitting = Math.min(width / 640, height / 560);
  return Math.min(1.5, Math.max(isPresenting ? 1 : 0.62, fitting));
}

/** The midpoint game, for two or three weights. */
export default function PointsPicture() {
  const isPresenting = useScreen((screen) => screen.isPresenting);
  const [ref, { width, height }] = useSize<HTMLDivElement>();
  const scale = scaleFor(width, height, isPresenting);
  const board = useBoard(width / scale, height / scale);
  const { tower, goal, frame, spots, selected, cone } = board;
  const aim = useAim(tower, cone);
  const isHovering = useIsHovering();
  const choice = useMemo(() => choiceAt(board, aim), [board, aim]);
  const isTouch = useRef(false);

  const take = (taken?: Aim) => {
    if (taken?.selects) {
      hold();
      pick(taken.selects.id);
    } else if (!taken || !cone || choiceAt(board, taken) instanceof InputError) hold(taken);
    else chooseEnd(cone, taken.place);
  };
  const aimOf = ({ clientX, clientY, currentTarget }: MouseEvent) => {
    const { left, top } = currentTarget.getBoundingClientRect();
    return aimNear(board, [(clientX - left) / scale, (clientY - top) / scale]);
  };
  const handlers = usePointerAndKeys<HTMLDivElement>({
    onHover(event) {
      const next = event && event.pointerType !== 'touch' ? aimOf(event) : undefined;
      if (!next || !isSameAim(next, aim)) hover(next);
    },
    onClick(event) {
      const pressed = aimOf(event);
      // A finger cannot hover, so its first tap shows the choice and its second makes it.
      if (isTouch.current && !pressed?.selects && !isSameAim(pressed, aim)) hold(pressed);
      else take(pressed);
    },
    onStep: (step) => hold(aimAfterStep(board, aim, step)),
    keys: {
      ' ': ({ shiftKey }) => hold(nextAim(board, aim, shiftKey ? -1 : 1)),
      Enter: () => (aim ? take(aim) : hold(nextAim(board, aim, 1))),
      Escape: aim && (() => hold()),
    },
  });
  const singleMove = useSingleMove(`${tower.cones.length} ${tower.replaced.size} ${cone?.id}`);
  const canTake = aim !== undefined && !(choice instanceof InputError);
  return (
    <div className="midpoint-game">
      <div
        id="points"
        ref={ref}
        className={canTake ? 'points-board can-take' : 'points-board'}
        role="application"
        aria-label="The midpoint game"
        aria-describedby="points-caption points-keys"
        tabIndex={0}
        {...handlers}
        onPointerDownCapture={({ pointerType }) => (isTouch.current = pointerType === 'touch')}
        // A click leaves the focus alone, so the arrow keys and a clicker go on stepping through the moves.
        onMouseDown={(event) => event.preventDefault()}
        onClickCapture={singleMove}
      >
        <svg viewBox={`0 0 ${width / scale} ${height / scale}`} aria-hidden>
          <Shapes shapes={simplexShapes(frame)} />
          <Lattice board={board} />
          <Shapes shapes={arrowShapes(tower, goal, frame, spots, selected)} />
          <MarkedChoices board={board} isFaint={canTake} />
          {aim && <AimMark board={board} aim={aim} choice={choice} />}
          <Shapes shapes={nameShapes(goal, spots, selected)} />
        </svg>
      </div>
      <Legend isPlaying={cone !== undefined} />
      <Caption board={board} aim={aim} choice={choice} onConfirm={isHovering ? undefined : () => take(aim)} />
    </div>
  );
}
