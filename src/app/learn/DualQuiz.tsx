import { useState } from 'react';
import { figure } from '../../formats/figures.ts';
import { MAX_STARS } from '../../game/progress.ts';
import { supportingDuals } from '../../solve/supporting-dual.ts';
import { score } from '../../tower/leaves.ts';
import { labelOf } from '../../tower/names.ts';
import { recoverDuals } from '../../tower/recover.ts';
import { zOf } from '../../tower/tower.ts';
import { Chip } from '../shared/Chip.tsx';
import { readNumber } from '../shared/read-number.ts';
import { usePosition, useTower } from '../state/game.ts';
import { usePar } from '../state/par.ts';
import { award, starsFor } from '../state/progress.ts';
import { NextLevel } from './NextLevel.tsx';
import { Stars } from './Stars.tsx';

const TOLERANCE = 0.01;

/** Shows the duals of the leaves of the player's own tower, and asks for the root's. */
export function DualQuiz({ level, x, t }: { level: string; x: readonly number[]; t: number }) {
  const tower = useTower();
  const par = usePar(usePosition());
  const [answers, setAnswers] = useState<Record<number, string>>({});
  const [wrong, setWrong] = useState<number[]>();
  const leafDuals = supportingDuals(tower, x, t);
  const [root] = recoverDuals(tower, (leaf) => leafDuals.get(leaf.id)!);
  const expected = [...x.keys()].map((variable) => root.s.get(variable) ?? 0).concat(root.t);
  const stars = par ? starsFor(score(tower), par.count) : MAX_STARS;
  const check = () => {
    const isRight = (value: number, i: number) =>
      Math.abs(readNumber(answers[i] ?? '') - value) <= TOLERANCE * Math.abs(value);
    const mistakes = [...expected.keys()].filter((i) => !isRight(expected[i], i));
    setWrong(mistakes);
    if (mistakes.length === 0) award(level, stars);
  };
  return (
    <form className="quiz stack" onSubmit={(event) => (event.preventDefault(), check())}>
      <ul className="row">
        {[...leafDuals].map(([id, dual], i) => (
          <li key={id}>
            Leaf {i + 1}:
            {[...dual.s, [tower.cones[id].base, dual.t[0]]].map(([variable, value], j) => (
              <span key={j}>
                <Chip tower={tower} variable={variable} /> {figure(value, 4)}
              </span>
            ))}
          </li>
        ))}
      </ul>
      <div className="row">
        The root:
        {expected.map((_, variable) => (
          <label key={variable}>
            <Chip tower={tower} variable={variable} />{' '}
            <input
              aria-label={`The dual of ${labelOf(tower, variable)}`}
              aria-invalid={wrong?.includes(variable)}
              value={answers[variable] ?? ''}
              onChange={({ target }) => setAnswers({ ...answers, [variable]: target.value })}
            />
          </label>
        ))}
        <button>Check</button>
      </div>
      <div className="row" role="status">
        {wrong?.length === 0 && (
          <>
            <Stars count={stars} celebrates />
            <strong className="good">Right, and the duals on each u cancel.</strong>
            <NextLevel after={level} />
          </>
        )}
        {wrong?.[0] !== undefined && (
          <span className="fault">
            Not yet. Add up the numbers beside <Chip tower={tower} variable={wrong[0]} /> in every leaf
            {wrong[0] === zOf(tower) && ', with their signs'}.
          </span>
        )}
      </div>
    </form>
  );
}
