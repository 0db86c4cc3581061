import { Fragment } from 'react';
import { create } from 'zustand';
import { shares } from '../../cone/weights.ts';
import { dualTerms, inequalityText, summed, type LinearTerm } from '../../formats/dual-inequality.ts';
import { figure } from '../../formats/figures.ts';
import { inequalityTex } from '../../drawing/tex.ts';
import { MAX_STARS } from '../../game/progress.ts';
import { supportingDuals } from '../../solve/supporting-dual.ts';
import { score } from '../../tower/leaves.ts';
import { labelOf } from '../../tower/names.ts';
import { resolved, zOf, type Tower } from '../../tower/tower.ts';
import { Subscripted } from '../shared/Chip.tsx';
import { Glossed } from '../shared/Glossed.tsx';
import { InequalitySum } from '../shared/InequalitySum.tsx';
import { Tex } from '../shared/Tex.tsx';
import { usePosition, useTower } from '../state/game.ts';
import { usePar } from '../state/par.ts';
import { award, starsFor } from '../state/progress.ts';
import { NextLevel } from './NextLevel.tsx';
import { Question } from './Question.tsx';
import { Stars } from './Stars.tsx';

const DIGITS = 4;
/** How much more of x₁ the last question offers. */
const MORE = 1.6;

/** How many questions have been answered about a tower. It outlives a visit to the note. */
const useAnswered = create<{ tower?: Tower; count: number }>(() => ({ count: 0 }));

function SumQuestion({ terms, onRight }: { terms: readonly LinearTerm[]; onRight(): void }) {
  const blanks = terms.map(({ name, coefficient }) => ({
    label: `The sum’s number for ${name}`,
    answer: coefficient,
    help: `Add the numbers in front of ${name} in every dual, with their signs.`,
  }));
  return (
    <Question blanks={blanks} onRight={onRight}>
      {(fields) => (
        <>
          Add them:{' '}
          {terms.map(({ name }, i) => (
            <Fragment key={name}>
              {' '}
              <span className="blank">
                {i > 0 && '+ '}
                {fields[i]} <Subscripted>{name}</Subscripted>
              </span>
            </Fragment>
          ))}{' '}
          ≥ 0
        </>
      )}
    </Question>
  );
}

/** Adds the duals of the player's own leaves, and then asks what the sum proves and what it predicts. */
export function DualQuiz({ level, x, t }: { level: string; x: readonly number[]; t: number }) {
  const tower = useTower();
  const par = usePar(usePosition());
  const answered = useAnswered((quiz) => (quiz.tower === tower ? quiz.count : 0));
  const stars = par ? starsFor(score(tower), par.count) : MAX_STARS;
  const parts = [...supportingDuals(tower, x, t)].map(([id, dual]) => ({
    title: <Tex>{inequalityTex(tower, resolved(tower, tower.cones[id]), DIGITS)}</Tex>,
    terms: dualTerms(tower, tower.cones[id], dual),
  }));
  const total = summed(parts.flatMap(({ terms }) => terms));
  const [first, second] = x.map((_, i) => total.find(({ name }) => name === labelOf(tower, i))!.coefficient);
  const bound = (first * x[0] + second * x[1]) / -t;
  const price = first / -t;
  const [share] = shares(tower.alpha);
  const gain = bound * ((1 + MORE / x[0]) ** share - 1);
  const z = labelOf(tower, zOf(tower));
  const solved = `${z} ≤ (x₁ + ${figure(second / first, DIGITS)}x₂) / ${figure(1 / price, DIGITS)}`;
  const next = () => useAnswered.setState({ tower, count: answered + 1 });
  const finish = () => {
    next();
    award(level, stars);
  };

  if (answered === 0) {
    return (
      <div className="quiz stack">
        <p>
          <Glossed>
            A dual is a linear inequality that holds at every point of its cone. A solver returns one for each
            leaf, such as these. True inequalities add up to a true one.
          </Glossed>
        </p>
        <ul>
          {parts.map(({ title, terms }, i) => (
            <li key={i}>
              Wherever {title}, also{' '}
              <strong>
                <Subscripted>{inequalityText(terms, DIGITS)}</Subscripted>
              </strong>
              .
            </li>
          ))}
        </ul>
        <small>
          Why do they hold? A square is never negative, so p + q ≥ 2√(pq). Take the first two terms for p and
          q, and the cone does the rest.
        </small>
        <SumQuestion terms={total} onRight={next} />
      </div>
    );
  }
  return (
    <div className="quiz stack">
      <InequalitySum parts={parts} total={{ title: 'sum', terms: total }} digits={DIGITS} />
      <p role="status">
        <Glossed>
          {answered === 1
            ? `The u’s cancel, so the sum is a dual of the top card. It says ${solved}.`
            : answered === 2
              ? `Right: the sum proves that no ${z} above ${figure(bound)} is possible, and ${z} = ${figure(bound)} fits the top card. So that is the optimum. The sum also says ${solved} for any other x₁.`
              : `Right. The price of x₁ is 1/${figure(1 / price, DIGITS)} = ${figure(price, DIGITS)}, and ${MORE} × ${figure(price, DIGITS)} = ${figure(MORE * price, DIGITS)}. The true gain is ${figure(gain, 3)}, so the dual predicted the change without a new solve.`}
        </Glossed>
      </p>
      {answered === 1 && (
        <Question
          blanks={[{ label: 'The largest z', answer: bound, help: `Put the two numbers into ${solved}.` }]}
          onRight={next}
        >
          {([field]) => (
            <>
              <Subscripted>{`With x₁ = ${x[0]} and x₂ = ${x[1]}, how large can ${z} be at most?`}</Subscripted>{' '}
              {field}
            </>
          )}
        </Question>
      )}
      {answered === 2 && (
        <Question
          blanks={[
            {
              label: 'The gain',
              answer: MORE * price,
              help: `Each unit of x₁ adds 1/${figure(1 / price, DIGITS)} to the bound.`,
            },
          ]}
          onRight={finish}
        >
          {([field]) => (
            <>
              <Subscripted>{`If x₁ grows by ${MORE}, by how much does that bound rise?`}</Subscripted> {field}
            </>
          )}
        </Question>
      )}
      {answered > 2 && (
        <div className="row">
          <Stars count={stars} celebrates />
          <NextLevel after={level} />
        </div>
      )}
    </div>
  );
}
