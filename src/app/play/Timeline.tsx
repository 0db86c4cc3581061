import { Lightbulb, Redo2, Undo2 } from 'lucide-react';
import { useStore } from 'zustand';
import { score } from '../../tower/leaves.ts';
import { IconButton } from '../shared/IconButton.tsx';
import { Stepper } from '../shared/Stepper.tsx';
import { allowsHints, allowsStrategies, redo, undo, useGame, usePosition, useTower } from '../state/game.ts';
import { askHint } from '../state/hints.ts';
import { usePar } from '../state/par.ts';
import { scrubTo, togglePlayback, useIsPlaying } from '../state/playback.ts';
import { useIsWon } from '../state/verification.ts';
import { AttemptMenu } from './AttemptMenu.tsx';
import { StrategyMenu } from './StrategyMenu.tsx';

export function Timeline() {
  const position = usePosition();
  const at = useGame((state) => state.at);
  const isPlaying = useIsPlaying();
  const { pastStates, futureStates } = useStore(useGame.temporal);
  const count = score(useTower());
  const par = usePar(position);
  const isWon = useIsWon();
  const isAtPar = isWon && count <= (par?.count ?? count);
  return (
    <div className="timeline">
      <IconButton icon={Undo2} label="Undo" disabled={pastStates.length === 0} onClick={undo} />
      <IconButton icon={Redo2} label="Redo" disabled={futureStates.length === 0} onClick={redo} />
      <Stepper
        noun="move"
        at={at}
        length={position.moves.length}
        isPlaying={isPlaying}
        onSeek={scrubTo}
        onToggle={togglePlayback}
      />
      <AttemptMenu />
      {allowsHints(position) && (
        <button type="button" disabled={isAtPar} onClick={askHint}>
          <Lightbulb aria-hidden /> <span className="word">Hint</span>
        </button>
      )}
      {allowsStrategies(position) && <StrategyMenu opens="up">Strategy</StrategyMenu>}
    </div>
  );
}
