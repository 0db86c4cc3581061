import { useState } from 'react';
import { counted } from '../../cone/counted.ts';
import { writeLink } from '../../game/link.ts';
import { MAX_TASKS } from '../../game/position.ts';
import { lanes } from '../engine/lanes.ts';
import { useJob } from '../engine/useJob.ts';
import { ListField } from '../alpha/ListField.tsx';
import { copy } from '../state/clipboard.ts';
import { usePosition } from '../state/game.ts';
import { addressOf } from '../state/links.ts';

export function ChallengeMaker() {
  const [text, setText] = useState('1, 2, 3\n5, 11\n3, 5, 6');
  const { base } = usePosition();
  const job = useJob(lanes.chores, text, (engine) => engine.readList(text, MAX_TASKS));
  const alphas = job.value?.alphas ?? [];
  const challenge = { alphas, task: 0, answers: alphas.map(() => []) };
  const address =
    alphas.length > 0 &&
    addressOf(
      writeLink({ position: { alpha: alphas[0], base, goal: 'second-order', moves: [], challenge }, at: 0 }),
    );
  return (
    <section className="stack challenge-maker">
      <h2>Set a challenge</h2>
      <p className="quiet">
        The link opens your list with hints and strategies off. Students send back a link of their own, and
        opening it shows each answer, verified.
      </p>
      <ListField text={text} onChange={setText} job={job} />
      {address && (
        <div className="row">
          <button type="button" className="primary" onClick={() => copy(address, 'The challenge link')}>
            Copy the link
          </button>
          <a className="button" href={address}>
            Try it
          </a>
          <small>
            {counted(alphas.length, 'task')}, on a {base} base
          </small>
        </div>
      )}
    </section>
  );
}
