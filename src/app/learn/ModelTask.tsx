import './lesson.css';
import { levelNamed, LEVELS } from '../../game/levels/index.ts';
import { Glossed } from '../shared/Glossed.tsx';
import { usePosition } from '../state/game.ts';
import { usePlace } from '../state/place.ts';
import { NextLevel } from './NextLevel.tsx';

/** The second half of a level that ends in Solve. */
export function ModelTask() {
  const level = levelNamed(usePosition().level);
  const hasModel = usePlace(({ model }) => model !== undefined);
  if (!level?.model || !hasModel) return null;
  return (
    <section className="lesson model-task" aria-label="The level">
      <h2>
        {LEVELS.indexOf(level) + 1}. {level.title}
      </h2>
      <p>
        <Glossed>{level.model.task}</Glossed>
      </p>
      <NextLevel after={level.name} />
    </section>
  );
}
