import { grouped } from '../../cone/counted.ts';
import { messageOf } from '../../cone/input-error.ts';
import { figure, magnitude } from '../../formats/figures.ts';
import { BEST, STRATEGY_CHOICES } from '../../strategies/index.ts';
import { lanes, type Engine } from '../engine/lanes.ts';
import { keyFor, type SolveRequest } from '../engine/solve-request.ts';
import { useJob } from '../engine/useJob.ts';
import { JobStatus } from '../shared/JobStatus.tsx';

const COMPARED = STRATEGY_CHOICES.filter(({ goal }) => goal === BEST.goal);

/** A solve, or why that strategy cannot build its towers. */
type Row = Awaited<ReturnType<Engine['solveByStrategy']>> | string;

export function StrategyTable({ request }: { request: SolveRequest }) {
  const job = useJob<Row[]>(lanes.tables, keyFor(request), async (engine, { signal, report }) => {
    const rows: Row[] = [];
    for (const { name, title } of COMPARED) {
      signal.throwIfAborted();
      report(`Solving by ${title}`, [...rows]);
      rows.push(
        await engine
          .solveByStrategy(request, name)
          .catch((error: Error) => (error.name === 'InputError' ? messageOf(error) : Promise.reject(error))),
      );
    }
    return rows;
  });
  return (
    <div className="scrolls stack">
      <table className="ruled">
        <thead>
          <tr>
            <th>Towers by</th>
            <th>Cones</th>
            <th>Iterations</th>
            <th>Time, ms</th>
            <th>Error</th>
          </tr>
        </thead>
        <tbody>
          {job.value?.map((row, i) => (
            <tr key={i}>
              <th scope="row">{COMPARED[i].title}</th>
              {typeof row === 'string' ? (
                <td colSpan={4} className="remark">
                  <small>{row}</small>
                </td>
              ) : (
                <>
                  <td>{grouped(row.cones)}</td>
                  <td>{row.iterations}</td>
                  <td>{figure(row.milliseconds, 2)}</td>
                  <td>
                    {row.status === 'optimal' && row.error !== undefined ? magnitude(row.error) : row.status}
                  </td>
                </>
              )}
            </tr>
          ))}
        </tbody>
      </table>
      <JobStatus job={job} doing="Solving" />
      <small>
        The error is the worst residual on the original problem. The time leaves out finding the towers.
      </small>
    </div>
  );
}
