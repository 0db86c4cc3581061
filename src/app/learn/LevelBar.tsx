import './lesson.css';
import { sharesIn } from '../../game/shares.ts';
import { Prose } from '../shared/Prose.tsx';
import { commit, useGame, useTower } from '../state/game.ts';
import { showNote } from '../state/place.ts';
import { useIsWon } from '../state/verification.ts';
import { DualQuiz } from './DualQuiz.tsx';
import { Guide } from './Guide.tsx';
import { LEVELS } from '../../game/levels/index.ts';
import type { Level } from '../../game/levels/level.ts';
import { NextLevel } from './NextLevel.tsx';
import { startLevel } from './start-level.ts';

function leave(): void {
  const { position, at } = useGame.getState();
  commit({ ...position, level: undefined }, at);
}

export default function LevelBar({ level }: { level: Level }) {
  const isWon = useIsWon();
  const hasTwins = sharesIn(useTower()).size > 0;
  const isAtStart = useGame(({ at }) => at === 0);
  return (
    <section className="lesson" aria-label="The level">
      <div className="row">
        <h2>
          {LEVELS.indexOf(level) + 1}. {level.title}
        </h2>
        <button type="button" className="link" onClick={() => showNote(level.note)}>
          Why it works
        </button>
        <button type="button" className="link" onClick={() => startLevel(level)}>
          Restart
        </button>
        <NextLevel after={level.name} isSkip />
        <button type="button" className="link" onClick={leave}>
          Free play
        </button>
      </div>
      {!(level.dualsAt && isWon) && (
        <p>
          <Prose>{(isWon && !hasTwins && level.moral) || level.text}</Prose>
        </p>
      )}
      {level.guide && isAtStart && <Guide steps={level.guide} />}
      {level.dualsAt && isWon && <DualQuiz level={level.name} {...level.dualsAt} />}
    </section>
  );
}
