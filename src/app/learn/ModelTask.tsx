import './lesson.css';
import { useState } from 'react';
import { levelNamed, LEVELS } from '../../game/levels/index.ts';
import { Glossed } from '../shared/Glossed.tsx';
import { usePosition } from '../state/game.ts';
import { usePlace } from '../state/place.ts';
import { NextLevel } from './NextLevel.tsx';
import { Question } from './Question.tsx';

/** The second half of a level that ends in Solve. */
export function ModelTask() {
  const level = levelNamed(usePosition().level);
  const hasModel = usePlace(({ model }) => model !== undefined);
  const [isRight, setRight] = useState(false);
  if (!level?.model || !hasModel) return null;
  const { name, value, optimum } = level.model.guess;
  const help = `Add the price, times the change in ${name}, to the optimum.`;
  return (
    <section className="lesson model-task quiz" aria-label="The level">
      <h2>
        {LEVELS.indexOf(level) + 1}. {level.title}
      </h2>
      <p role="status">
        <Glossed>
          {isRight
            ? `Right. Now set ${name} to ${value} with the slider, and see whether the solver agrees.`
            : level.model.task}
        </Glossed>
      </p>
      {isRight ? (
        <NextLevel after={level.name} />
      ) : (
        <Question
          blanks={[{ label: 'Your prediction', answer: optimum, help }]}
          onRight={() => setRight(true)}
        >
          {([field]) => (
            <>
              Predict the optimum for {name} = {value}: {field}
            </>
          )}
        </Question>
      )}
    </section>
  );
}
