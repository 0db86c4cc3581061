import { grouped } from '../../cone/counted.ts';
import { shortTuple } from '../../game/describe.ts';
import { figure } from '../../formats/figures.ts';
import type { Summary } from '../engine/summary.ts';
import { Prose } from '../shared/Prose.tsx';
import { Tex } from '../shared/Tex.tsx';
import type { Solution } from './useSolution.ts';

const MOST_SHOWN = 24;

export function Primal({ solution: { summary, posed } }: { solution: Solution }) {
  const names = posed?.example.variableNames(posed.setting);
  if (summary.x.length === 0) return null;
  return (
    <div className="not-presented">
      <h3>The primal</h3>
      <ul className="primal figures">
        {summary.x.slice(0, MOST_SHOWN).map((value, i) => (
          <li key={i}>
            <Tex>{names?.[i] ?? `x_{${i}}`}</Tex> = {figure(value, 7)}
          </li>
        ))}
      </ul>
      {summary.variables > MOST_SHOWN && <small>The download has all {grouped(summary.variables)}.</small>}
    </div>
  );
}

export function Certificate({ summary: { status, certificate } }: { summary: Summary }) {
  if (!certificate) return null;
  const listed = (values: readonly number[]) => shortTuple(values.map((value) => figure(value, 4)));
  return (
    <div className="stack">
      <h3>The proof</h3>
      {status === 'infeasible' ? (
        <>
          <p>
            <Prose>{String.raw`These duals have $A^\top y + s = 0$ and $b^\top y = -1$, which no feasible point would allow.`}</Prose>
          </p>
          <p>
            y = {listed(certificate.rowDuals)}
            <br />s = {listed(certificate.variableDuals)}
          </p>
        </>
      ) : (
        <p>The direction x = {listed(certificate.x)} stays feasible, and improves the objective.</p>
      )}
    </div>
  );
}
