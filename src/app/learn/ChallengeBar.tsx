import './lesson.css';
import { conesText } from '../../formats/decomposition.ts';
import type { Challenge } from '../../game/position.ts';
import { lanes } from '../engine/lanes.ts';
import { useJob } from '../engine/useJob.ts';
import { keyOf, toWire } from '../engine/wire.ts';
import { JobStatus } from '../shared/JobStatus.tsx';
import { copyLink } from '../state/files.ts';
import { commit, usePosition } from '../state/game.ts';

/** The tasks, each with what the verifier says of its answer. α and the base show whole, since a link can alter them. */
export default function ChallengeBar({ challenge }: { challenge: Challenge }) {
  const position = usePosition();
  const answers = challenge.answers.with(challenge.task, position.moves);
  const games = challenge.alphas.map((alpha, i) => toWire({ alpha, base: position.base, moves: answers[i] }));
  const job = useJob(lanes.tables, games.map(keyOf).join(';'), (engine) =>
    Promise.all(
      games.map(async (game) => ({ key: keyOf(game), ...(await engine.mark(game, position.goal)) })),
    ),
  );
  const markOf = (task: number) => {
    const mark = (job.value ?? job.previous)?.find(({ key }) => key === keyOf(games[task]));
    if (!mark) return '…';
    if (mark.count === undefined) return answers[task].length > 0 ? 'unfinished' : 'not begun';
    return `${conesText(mark.count)}${mark.count === mark.least ? ', minimal' : ''}`;
  };
  const open = (task: number) =>
    commit({
      ...position,
      alpha: challenge.alphas[task],
      moves: answers[task],
      challenge: { ...challenge, answers, task },
    });
  return (
    <section className="lesson" aria-label="The challenge">
      <div className="row">
        <h2>Challenge, on a {position.base} base</h2>
        <button type="button" className="link" onClick={() => copyLink()}>
          Copy my answers as a link
        </button>
      </div>
      <div className="tasks scrolls">
        {challenge.alphas.map((alpha, task) => (
          <button key={task} type="button" aria-pressed={task === challenge.task} onClick={() => open(task)}>
            ({alpha.join(', ')}) <small>{markOf(task)}</small>
          </button>
        ))}
      </div>
      {job.status === 'failed' && <JobStatus job={job} doing="Marking" />}
    </section>
  );
}
