import './solve.css';
import { useEffect, useMemo, useState } from 'react';
import { inspect } from '../../solve/inspect.ts';
import { Choice } from '../shared/Choice.tsx';
import { JobStatus } from '../shared/JobStatus.tsx';
import { allowsHints, usePosition } from '../state/game.ts';
import { useScreen } from '../state/place.ts';
import { useSolving } from '../state/solving.ts';
import { useIsWon } from '../state/verification.ts';
import { IterationLog } from './IterationLog.tsx';
import { ProblemPanel } from './ProblemPanel.tsx';
import { Recovery } from './Recovery.tsx';
import { Results } from './Results.tsx';
import { StrategyTable } from './StrategyTable.tsx';
import { useConeReport, useSolution } from './useSolution.ts';

type Tab = 'recovery' | 'log' | 'strategies';

const TABS = [
  { value: 'recovery', title: 'Recovery' },
  { value: 'log', title: 'Iterations' },
  { value: 'strategies', title: 'By strategy' },
] as const;

function Solving() {
  const solving = useSolution();
  const { job, solution, request } = solving;
  const cone = useConeReport(solution?.summary);
  const [chosenTab, setTab] = useState<Tab>('recovery');
  const tab = useScreen((screen) => screen.isPresenting) ? 'recovery' : chosenTab;
  const [scrubbed, setScrubbed] = useState<{ of: unknown; iterate?: number }>();
  const iterate = scrubbed?.of === solution ? scrubbed?.iterate : undefined;
  const scrub = (next?: number) => setScrubbed({ of: solution, iterate: next });
  const inspection = useMemo(() => cone && inspect(cone, iterate), [cone, iterate]);

  const steps = job.status === 'running' && !solution ? undefined : inspection ? cone!.game.moves.length : 0;
  useEffect(() => {
    useSolving.setState({ steps });
    return () => useSolving.setState({ steps: undefined });
  }, [steps]);

  return (
    <div className="solve">
      <ProblemPanel {...solving} />
      <section className="workings" aria-label="The solve">
        <div className="row spread not-presented">
          <Choice<Tab> label="Show" options={TABS} value={tab} onChange={setTab} />
        </div>
        {!solution && (
          <div className="waiting">
            <JobStatus job={job} doing="Solving" />
          </div>
        )}
        {solution &&
          tab === 'recovery' &&
          (cone ? (
            <Recovery cone={cone} inspection={inspection} />
          ) : (
            <p className="waiting">This problem has no power cone, so it needs no tower.</p>
          ))}
        {solution && tab === 'log' && (
          <IterationLog summary={solution.summary} cone={cone} iterate={iterate} onScrub={scrub} />
        )}
        {solution && tab === 'strategies' && <StrategyTable request={request} />}
      </section>
      <section
        className="outcome stack"
        aria-label="The result"
        aria-busy={job.status === 'running'}
        tabIndex={0}
      >
        {solution && <Results {...{ solution, cone, inspection, iterate }} onScrub={scrub} />}
        {solution && <JobStatus job={job} doing="Solving" />}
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
