import { Download } from 'lucide-react';
import { grouped } from '../../cone/counted.ts';
import { ratio } from '../../cone/weights.ts';
import { magnitude } from '../../formats/figures.ts';
import { shortTuple } from '../../game/describe.ts';
import { BEST } from '../../strategies/index.ts';
import { Glossed } from '../shared/Glossed.tsx';
import { JobStatus } from '../shared/JobStatus.tsx';
import { fileStem } from '../state/files.ts';
import { usePosition } from '../state/game.ts';
import { downloadCsv, type Result } from './results.ts';
import { useAttemptRows, useStrategyRows, type Row } from './rows.ts';

const count = (value: bigint): string => (value < 1e12 ? grouped(value) : magnitude(Number(value)));

/** The count that fills a bar. One that dwarfs the rest is cut short, so that they can still be told apart. */
function longestOf(results: readonly Result[]): bigint {
  const [first, second = 0n] = results.map(({ cones }) => cones).sort((a, b) => Number(b - a));
  return second > 0n && first > 4n * second ? (3n * second) / 2n : first || 1n;
}

function TowerRow({ row: { title, colour, result, note, open }, longest }: { row: Row; longest: bigint }) {
  return (
    <tr className={note && !result ? 'not-presented' : undefined}>
      <th scope="row">
        <button type="button" className="link" onClick={open}>
          {title}
        </button>
      </th>
      {result ? (
        <>
          <td>
            <strong>{count(result.cones)}</strong>
          </td>
          <td className="bars" onClick={open}>
            <span
              className={`bar ${result.cones > longest ? 'cut' : ''}`}
              style={{ width: `${66 * Math.min(1, ratio(result.cones, longest))}%`, background: colour }}
            />
            {result.cones === BigInt(result.bound.cones) && <small className="good">proved minimal</small>}
            {result.moves === undefined && <small>only counted</small>}
          </td>
          <td>{count(result.extraVariables)}</td>
          <td>{count(result.barrier)}</td>
          <td>{result.bound.cones}</td>
        </>
      ) : (
        <td colSpan={5} className="quiet waiting">
          {note ?? '…'}
        </td>
      )}
    </tr>
  );
}

export function ThisAlpha() {
  const { alpha, base } = usePosition();
  const { job, bound, rows: strategies } = useStrategyRows();
  const attempts = useAttemptRows();
  // Best has the strongest bound, which holds for every tower with its goal.
  const rows = [...strategies, ...attempts.rows].map((row) =>
    bound && row.result?.goal === BEST.goal ? { ...row, result: { ...row.result, bound } } : row,
  );
  const results = rows.flatMap(({ result }) => result ?? []);
  const isDone = job.status === 'done' && attempts.job.status === 'done';
  return (
    <section className="stack this-alpha">
      <div className="row spread">
        <h2>
          α = {shortTuple(alpha)}, {base} base
        </h2>
        <JobStatus job={job.status === 'done' ? attempts.job : job} doing="Playing each strategy" />
        {isDone && (
          <button type="button" className="not-presented" onClick={() => downloadCsv(fileStem(), results)}>
            <Download aria-hidden /> CSV
          </button>
        )}
      </div>
      <div className="scrolls">
        <table className="ruled strategies">
          <thead>
            <tr>
              <th>
                <Glossed>Strategy</Glossed>
              </th>
              <th>Cones</th>
              <td className="bars" />
              <th>
                <Glossed>Extra variables</Glossed>
              </th>
              <th>
                <Glossed>Barrier parameter</Glossed>
              </th>
              <th>
                <Glossed>Lower bound</Glossed>
              </th>
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <TowerRow key={row.title} row={row} longest={longestOf(results)} />
            ))}
          </tbody>
        </table>
      </div>
      <small>
        {bound?.reason} The chain has another goal, so its cones are of another kind. The power cone itself
        has barrier parameter {alpha.length + 1}.
      </small>
    </section>
  );
}
