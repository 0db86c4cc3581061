import './learn.css';
import { Fragment } from 'react';
import { shortTuple } from '../../game/describe.ts';
import { CHAPTERS, LEVELS } from '../../game/levels/index.ts';
import { startTour } from '../present/presenter.ts';
import { showNote, usePlace } from '../state/place.ts';
import { useStars } from '../state/progress.ts';
import { ChallengeMaker } from './ChallengeMaker.tsx';
import { NOTES } from './notes/index.ts';
import { NotePage } from './NotePage.tsx';
import { Stars } from './Stars.tsx';
import { startLevel } from './start-level.ts';
import { Words } from './Words.tsx';

export default function LearnView() {
  const stars = useStars();
  const name = usePlace((place) => place.note);
  const note = NOTES.find((candidate) => candidate.name === name);
  if (note) return <NotePage key={note.name} note={note} />;
  const next = LEVELS.find((level) => !stars[level.name]);
  return (
    <div className="page stack">
      <section className="stack">
        <h2>Levels</h2>
        <p className="quiet">
          A solver can only do a·b ≥ c². How do we tell it about an eighth root? Each level adds one idea. Tap
          any word with a dotted line for its meaning.
        </p>
        {CHAPTERS.map(({ title, levels }) => (
          <Fragment key={title}>
            <h3>{title}</h3>
            <ol className="tiles">
              {levels.map((level) => (
                <li key={level.name}>
                  <button
                    type="button"
                    className={level === next ? 'next' : ''}
                    onClick={() => startLevel(level)}
                  >
                    <strong>
                      {LEVELS.indexOf(level) + 1}. {level.title}
                    </strong>
                    <span className="row spread">
                      <small>{shortTuple(level.alpha)}</small>
                      <Stars count={stars[level.name] ?? 0} />
                    </span>
                  </button>
                </li>
              ))}
            </ol>
          </Fragment>
        ))}
      </section>
      <section className="stack">
        <h2>Notes</h2>
        <ul className="tiles">
          {NOTES.map(({ name, title, summary }) => (
            <li key={name}>
              <button type="button" onClick={() => showNote(name)}>
                <strong>{title}</strong>
                <small>{summary}</small>
              </button>
            </li>
          ))}
          <li>
            <button type="button" onClick={startTour}>
              <strong>Take the tour</strong>
              <small>The whole story, full screen, one key at a time.</small>
            </button>
          </li>
        </ul>
      </section>
      <Words />
      <ChallengeMaker />
      <small>
        The game, and the recovery of duals, are from H. A. Friberg,{' '}
        <cite>Power cones in second-order cone form and dual recovery</cite>, SIAM Conference on Optimization
        2017. Minimal towers build on the mediated graphs of Wang, and of Blanco and Martínez-Antón.
      </small>
    </div>
  );
}
