import { Lightbulb, X } from 'lucide-react';
import { conesText } from '../../formats/decomposition.ts';
import { describeMove, shortTuple } from '../../game/describe.ts';
import { ideaBehind } from '../../game/hints/idea.ts';
import { weightsOf } from '../../tower/tower.ts';
import { Subscripted } from '../shared/Chip.tsx';
import { IconButton } from '../shared/IconButton.tsx';
import { play, useTower } from '../state/game.ts';
import { askHint, clearHint, useHint, type Advice } from '../state/hints.ts';
import { scrubTo } from '../state/playback.ts';

function Slip({ advice: { slip, count } }: { advice: Advice }) {
  if (!slip) return null;
  return (
    <>
      Since move {slip} the search finds no way to par; its best from here is {conesText(count)}.{' '}
      <button type="button" className="link" onClick={() => scrubTo(slip - 1)}>
        Go back before move {slip}
      </button>
      .{' '}
    </>
  );
}

export function HintLine() {
  const { grade, advice } = useHint();
  const tower = useTower();
  const move = advice?.move;
  const text = () => {
    if (!move)
      return advice
        ? advice.slip
          ? ''
          : 'This tower is as small as any that the search finds.'
        : 'Thinking…';
    if (grade === 'idea') return ideaBehind(tower, move);
    return grade === 'cone'
      ? `Play on ${shortTuple(weightsOf(tower.cones[move.cone]))}, which is now selected.`
      : `${describeMove(tower, move)}.`;
  };
  return (
    <>
      <Lightbulb aria-hidden />
      <p>
        {advice && <Slip advice={advice} />}
        <Subscripted>{text()}</Subscripted>
      </p>
      {move && (
        <button
          type="button"
          className={grade === 'move' ? 'primary' : ''}
          onClick={() => (grade === 'move' ? play(move) : askHint())}
        >
          {{ idea: 'Which cone?', cone: 'Which move?', move: 'Play it' }[grade!]}
        </button>
      )}
      <IconButton icon={X} label="Close the hint" onClick={clearHint} />
    </>
  );
}
