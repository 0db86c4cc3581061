import { magnitude } from '../../formats/figures.ts';
import type { PowerConeReport } from '../../solve/report.ts';
import type { LogLine } from '../../solve/solvers/solver.ts';
import type { Summary } from '../engine/summary.ts';
import { ConvergencePlot } from './ConvergencePlot.tsx';

const fixed = (digits: number) => (value: number) =>
  (Math.abs(value) < 1e5 ? value.toFixed(digits) : value.toExponential(digits - 2)).replace('-', '−');

const COLUMNS: Record<keyof LogLine, (value: number) => string> = {
  ite: String,
  pfeas: magnitude,
  dfeas: magnitude,
  gfeas: magnitude,
  prstatus: fixed(2),
  pobj: fixed(7),
  dobj: fixed(7),
  mu: magnitude,
  time: fixed(3),
};

interface Props {
  readonly summary: Summary;
  readonly cone?: PowerConeReport;
  readonly iterate?: number;
  onScrub(iterate?: number): void;
}

export function IterationLog({ summary: { log }, cone, iterate, onScrub }: Props) {
  if (log.length === 0)
    return <p className="quiet">Clarabel gives no iterates. The traced solver does, for up to 300 cones.</p>;
  const keys = Object.keys(COLUMNS) as (keyof LogLine)[];
  return (
    <div className="scrolls stack" tabIndex={0} role="group" aria-label="The iterations">
      <ConvergencePlot log={log} cone={cone} iterate={iterate} onScrub={onScrub} />
      <table className="log">
        <thead>
          <tr>
            {keys.map((key) => (
              <th key={key}>{key.toUpperCase()}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {log.map((line, i) => (
            <tr key={i} aria-current={i === iterate} onClick={() => onScrub(i)}>
              {keys.map((key) => (
                <td key={key}>{COLUMNS[key](line[key])}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
