import { Lightbulb, X } from 'lucide-react';
import { conesText } from '../../formats/decomposition.ts';
import { describeMove, shortTuple } from '../../game/describe.ts';
import type { Midpoints } from '../../game/hints/as-midpoints.ts';
import { ideaBehind, ideaBehindChoice } from '../../game/hints/idea.ts';
import { choiceOf } from '../../game/midpoint/choices.ts';
import { choiceText } from '../../game/midpoint/words.ts';
import { labelOf } from '../../tower/names.ts';
import { weightsOf, type Move, type Tower } from '../../tower/tower.ts';
import { Glossed } from '../shared/Glossed.tsx';
import { IconButton } from '../shared/IconButton.tsx';
import { play, usePosition, useTower } from '../state/game.ts';
import { askHint, clearHint, useHint, type Advice, type Grade } from '../state/hints.ts';
import { hasPoints, showPicture, usePicture } from '../state/place.ts';
import { scrubTo } from '../state/playback.ts';

function Slip({ advice: { slip, count } }: { advice: Advice }) {
  if (!slip) return null;
  return (
    <>
      After move {slip}, the search finds no way to par. From the tower as it is now, its best is{' '}
      {conesText(count)}.{' '}
      <button type="button" className="link" onClick={() => scrubTo(slip - 1)}>
        Go back before move {slip}
      </button>
      .{' '}
    </>
  );
}

function aboutMove(tower: Tower, move: Move): Record<Grade, string> {
  return {
    idea: ideaBehind(tower, move),
    cone: `Play on ${shortTuple(weightsOf(tower.cones[move.cone]))}, which is now selected.`,
    move: `${describeMove(tower, move)}.`,
  };
}

function aboutChoice(tower: Tower, { cone: id, end }: Midpoints): Record<Grade, string> {
  const cone = tower.cones[id];
  const choice = choiceOf(tower, cone, end);
  return {
    idea: ideaBehindChoice(choice),
    cone: `Close ${labelOf(tower, cone.base)}, which is now selected.`,
    move: `${choiceText(tower, cone, choice)}.`,
  };
}

export default function HintLine() {
  const { grade, advice } = useHint();
  const tower = useTower();
  const move = advice?.move;
  const position = usePosition();
  const picture = usePicture();
  const text = () => {
    if (!advice) return 'Thinking…';
    if (advice.choice) return aboutChoice(tower, advice.choice)[grade!];
    if (move) return aboutMove(tower, move)[grade!];
    return advice.slip ? '' : 'This tower is as small as any that the search finds.';
  };
  return (
    <>
      <Lightbulb aria-hidden />
      <p>
        {advice && <Slip advice={advice} />}
        <Glossed>{text()}</Glossed>{' '}
        {advice?.choice && picture !== 'points' && hasPoints(position) && (
          <button type="button" className="link" onClick={() => showPicture('points')}>
            See it in Points
          </button>
        )}
      </p>
      {move && (
        <button
          type="button"
          className={grade === 'move' ? 'primary' : ''}
          onClick={() => (grade === 'move' ? play(...(advice.choice?.moves ?? [move])) : askHint())}
        >
          {{ idea: 'Which cone?', cone: 'Which move?', move: 'Play it' }[grade!]}
        </button>
      )}
      <IconButton icon={X} label="Close the hint" onClick={clearHint} />
    </>
  );
}
