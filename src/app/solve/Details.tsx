import { useState } from 'react';
import { counted } from '../../cone/counted.ts';
import { figure } from '../../formats/figures.ts';
import { shortTuple } from '../../game/describe.ts';
import { readLets } from '../../notation/model/lets.ts';
import type { Inspection } from '../../solve/inspect.ts';
import type { SolverName } from '../../solve/solvers/solver.ts';
import type { Summary } from '../engine/summary.ts';
import { Choice } from '../shared/Choice.tsx';
import { Prose } from '../shared/Prose.tsx';
import { useSolving } from '../state/solving.ts';
import { Checks } from './Checks.tsx';
import { Downloads } from './Downloads.tsx';
import { DualTable } from './DualTable.tsx';
import { IterationLog } from './IterationLog.tsx';
import { StrategyTable } from './StrategyTable.tsx';
import type { BuiltCone, Solution } from './useSolution.ts';

type Tab = 'checks' | 'log' | 'strategies';

const TABS = [
  { value: 'checks', title: 'Checks' },
  { value: 'log', title: 'Iterations' },
  { value: 'strategies', title: 'By strategy' },
] as const;

const SOLVERS = [
  { value: 'traced', title: 'Traced', help: 'A small solver that shows every iterate' },
  { value: 'clarabel', title: 'Clarabel', help: 'For large problems' },
] as const;

const RULES = String.raw`In symbols, a dual $(s, t)$ is $s^\top x + t^\top z \ge 0$. A leaf $ab \ge c^2$ is solved as $(a + b, a - b, 2c) \in \mathcal{Q}$, whose dual $y$ gives $(y_0 + y_1, y_0 - y_1, 2y_2)$. A split has $s = \sigma_1 + \sigma_2$ and $t = \tau$. An expansion has $s = \sigma$ and $t = \tau_1 + \tau_2$, or on a norm base the dual of $z$ in $u \ge \|z\|$.`;

interface Props {
  readonly solution: Solution;
  readonly cone?: BuiltCone;
  readonly inspection?: Inspection;
  readonly iterate?: number;
  onScrub(iterate?: number): void;
}

function closedFormOf({ posed, request, summary }: Solution) {
  if (!('text' in posed) || !posed.numbers || summary.status !== 'optimal') return undefined;
  const lets = Object.fromEntries(readLets(posed.text).map(({ name, value }) => [name, value]));
  return posed.example!.closedForm?.(lets, request.game!.alpha);
}

function Certificate({ summary: { status, certificate } }: { summary: Summary }) {
  if (status !== 'infeasible' || !certificate) return null;
  const listed = (values: readonly number[]) => shortTuple(values.map((value) => figure(value, 4)));
  return (
    <p>
      <Prose>{String.raw`The certificate has $A^\top y + s = 0$ and $b^\top y = -1$, with `}</Prose>y ={' '}
      {listed(certificate.rowDuals)} and s = {listed(certificate.variableDuals)}.
    </p>
  );
}

function Checked({ solution, cone, inspection, iterate, onScrub }: Props) {
  const { summary } = solution;
  const closedForm = closedFormOf(solution);
  const lines = summary.log.length;
  return (
    <div className="checked">
      <div className="stack">
        {closedForm && <p>The closed form gives {figure(closedForm.objective, 9)}.</p>}
        <Checks summary={summary} root={inspection?.cones[0]} />
        <Certificate summary={summary} />
        <small>
          <Prose>{RULES}</Prose>
        </small>
      </div>
      {cone && inspection && (
        <div className="stack">
          <DualTable
            cone={cone}
            recovered={inspection.cones[0].dual}
            isFinal={iterate === undefined}
            closedForm={closedForm?.dual}
            direct={summary.direct?.cone}
          />
          {lines > 1 && (
            <label className="row iterate">
              <small className="figures">
                {iterate === undefined ? 'Final answer' : `Iterate ${iterate}`}
              </small>
              <input
                type="range"
                aria-label="Iterate"
                max={lines}
                value={iterate ?? lines}
                onChange={({ target }) =>
                  onScrub(target.valueAsNumber < lines ? target.valueAsNumber : undefined)
                }
              />
            </label>
          )}
        </div>
      )}
    </div>
  );
}

function Contents(props: Props) {
  const { solution, cone, iterate, onScrub } = props;
  const { summary, request } = solution;
  const { solver, iterations, secondOrderCones } = summary;
  const chosen = useSolving((solving) => solving.solver);
  const [tab, setTab] = useState<Tab>('checks');
  return (
    <div className="stack">
      <div className="row spread">
        <Choice<Tab> label="Show" options={TABS} value={tab} onChange={setTab} />
        <Choice<SolverName>
          label="Solver"
          options={SOLVERS}
          value={chosen ?? request.solver}
          onChange={(next) => useSolving.setState({ solver: next })}
        />
        <Downloads request={request} />
      </div>
      <small>
        {solver === 'traced' ? 'The traced solver' : 'Clarabel'} took {counted(iterations, 'iteration')} on{' '}
        {counted(secondOrderCones, 'second-order cone')}.
        {solver !== request.solver && ` The ${request.solver} solver could not take it.`}
      </small>
      {tab === 'checks' && <Checked {...props} />}
      {tab === 'log' && <IterationLog {...{ summary, cone, iterate, onScrub }} />}
      {tab === 'strategies' && <StrategyTable request={request} />}
    </div>
  );
}

/** All that only a specialist asks for. */
export function Details(props: Props) {
  const [isOpen, setOpen] = useState(false);
  return (
    <details
      className="details"
      onToggle={({ currentTarget }) => {
        setOpen(currentTarget.open);
        if (currentTarget.open)
          requestAnimationFrame(() => currentTarget.scrollIntoView({ block: 'nearest' }));
      }}
    >
      <summary>
        Details <small>checks, iterations, solver and downloads</small>
      </summary>
      {isOpen && <Contents {...props} />}
    </details>
  );
}
