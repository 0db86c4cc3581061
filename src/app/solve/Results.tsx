import { counted } from '../../cone/counted.ts';
import { figure } from '../../formats/figures.ts';
import type { Inspection } from '../../solve/inspect.ts';
import type { PowerConeReport, SolveStatus } from '../../solve/report.ts';
import { Checks } from './Checks.tsx';
import { ConeChoice } from './ConeChoice.tsx';
import { Downloads } from './Downloads.tsx';
import { DualTable } from './DualTable.tsx';
import type { Solution } from './useSolution.ts';
import { Certificate, Primal } from './Vectors.tsx';

const MEANINGS: Record<SolveStatus, string> = {
  optimal: '',
  inaccurate:
    'The solver ended, but the residuals on the original problem are poor. Do not rely on these numbers.',
  infeasible: 'No point satisfies all the constraints.',
  unbounded: 'The objective can improve without end.',
  stopped: 'The solver stopped without an answer.',
};

interface Props {
  readonly solution: Solution;
  readonly cone?: PowerConeReport;
  readonly inspection?: Inspection;
  readonly iterate?: number;
  onScrub(iterate?: number): void;
}

export function Results({ solution, cone, inspection, iterate, onScrub }: Props) {
  const { summary, posed, request } = solution;
  const { status, objective, solver, iterations, secondOrderCones, log } = summary;
  const closedForm = posed?.example.closedForm?.(posed.setting);
  return (
    <>
      <div>
        <h2 data-testid="status" className={status === 'optimal' ? '' : 'fault'}>
          {status[0].toUpperCase() + status.slice(1)}
          {objective !== null && `: ${figure(objective, 9)}`}
        </h2>
        {MEANINGS[status] && <p>{MEANINGS[status]}</p>}
        {closedForm && <p>Closed form: {figure(closedForm.objective, 9)}</p>}
        <small className="not-presented">
          {solver === 'traced' ? 'The traced solver' : 'Clarabel'} took {counted(iterations, 'iteration')} on{' '}
          {counted(secondOrderCones, 'second-order cone')}.
          {solver !== request.solver && ` The ${request.solver} solver could not take it.`}
        </small>
      </div>
      {cone && <ConeChoice solution={solution} cone={cone} />}
      {cone && inspection && (
        <>
          <DualTable
            tower={cone.tower}
            recovered={inspection.cones[0].dual}
            block={cone.block}
            final={iterate === undefined ? cone.solution : undefined}
            closedForm={solution.cone === 0 ? closedForm : undefined}
            direct={summary.direct?.cone}
          />
          {log.length > 1 && (
            <label className="row iterate not-presented">
              <small className="figures">
                {iterate === undefined ? 'Final answer' : `Iterate ${iterate}`}
              </small>
              <input
                type="range"
                aria-label="Iterate"
                max={log.length}
                value={iterate ?? log.length}
                onChange={({ target }) =>
                  onScrub(target.valueAsNumber < log.length ? target.valueAsNumber : undefined)
                }
              />
            </label>
          )}
        </>
      )}
      <Checks summary={summary} root={inspection?.cones[0]} />
      <Certificate summary={summary} />
      <Primal solution={solution} />
      <Downloads request={request} />
    </>
  );
}
