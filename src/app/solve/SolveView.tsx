import './solve.css';
import { useEffect, useMemo, useState } from 'react';
import { inspect } from '../../solve/inspect.ts';
import { JobStatus } from '../shared/JobStatus.tsx';
import { allowsHints, usePosition } from '../state/game.ts';
import { usePlace, useScreen } from '../state/place.ts';
import { useSolving } from '../state/solving.ts';
import { useIsWon } from '../state/verification.ts';
import { Answer } from './Answer.tsx';
import { ConeChoice } from './ConeChoice.tsx';
import { Details } from './Details.tsx';
import { ProblemPanel } from './ProblemPanel.tsx';
import { Recovery } from './Recovery.tsx';
import { stepsOf } from './steps.ts';
import { Story } from './Story.tsx';
import { usePosed } from './usePosed.ts';
import { useBuiltCone, useSolution } from './useSolution.ts';

function Solving() {
  const posed = usePosed();
  const solving = useSolution(posed);
  const { job, solution, isOld } = solving;
  const { isPresenting, isEmbedded } = useScreen();
  const cone = useBuiltCone(solution?.summary.cone);
  const [scrubbed, setScrubbed] = useState<{ of: unknown; iterate?: number }>();
  const iterate = scrubbed?.of === solution ? scrubbed?.iterate : undefined;
  const scrub = (next?: number) => setScrubbed({ of: solution, iterate: next });
  const inspection = useMemo(() => cone && inspect(cone, iterate), [cone, iterate]);

  const steps = cone?.binds && inspection ? stepsOf(cone.game) : 0;
  const step = Math.min(usePlace((place) => place.step) ?? steps, steps);
  const known = job.status === 'running' && !solution ? undefined : steps;
  useEffect(() => {
    useSolving.setState({ steps: known });
    return () => useSolving.setState({ steps: undefined });
  }, [known]);

  const isStaged = isPresenting || isEmbedded;
  const answer = (
    <section className="answer stack" aria-label="The answer" aria-busy={job.status === 'running'}>
      {solution && (
        <Answer
          {...{ solution, cone, isOld }}
          step={isPresenting && steps > 0 ? { at: step, of: steps } : undefined}
        />
      )}
      {solution && <JobStatus job={job} doing="Solving" />}
    </section>
  );
  return (
    <div className={`solve ${isOld ? 'old' : ''}`}>
      {(isPresenting || !isEmbedded) && <ProblemPanel {...{ posed, solving, answer }} />}
      <section className="workings" aria-label="The tower and its duals">
        {!solution && (
          <div className="waiting">
            <JobStatus job={job} doing="Solving" />
          </div>
        )}
        {solution && (
          <div className="recovery">
            {!isStaged && <Story summary={solution.summary} cone={cone} />}
            {!isStaged && cone && <ConeChoice solution={solution} cone={cone} />}
            {cone && <Recovery summary={solution.summary} {...{ cone, inspection, step, steps }} />}
          </div>
        )}
        {solution && !isStaged && <Details {...{ solution, cone, inspection, iterate }} onScrub={scrub} />}
      </section>
    </div>
  );
}

export default function SolveView() {
  const position = usePosition();
  const isWon = useIsWon();
  return allowsHints(position) || isWon ? (
    <Solving />
  ) : (
    <p className="page">In a challenge, only a tower that you have finished is solved.</p>
  );
}
