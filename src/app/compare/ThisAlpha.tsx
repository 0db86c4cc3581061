import { Download } from 'lucide-react';
import { grouped } from '../../cone/counted.ts';
import { ratio } from '../../cone/weights.ts';
import { shortTuple } from '../../game/describe.ts';
import { magnitude } from '../../formats/figures.ts';
import { sizeOf } from '../../strategies/comparison.ts';
import { BEST, STRATEGIES, STRATEGY_CHOICES } from '../../strategies/index.ts';
import { countingBound } from '../../minimality/lower-bound.ts';
import { lanes } from '../engine/lanes.ts';
import { useJob } from '../engine/useJob.ts';
import { JobStatus } from '../shared/JobStatus.tsx';
import { seriesStyle } from '../shared/chart.tsx';
import { fileStem } from '../state/files.ts';
import { usePosition, useTower } from '../state/game.ts';
import { usePar } from '../state/par.ts';
import { showView } from '../state/place.ts';
import { useIsWon } from '../state/verification.ts';
import { downloadCsv, measure, openInPlay, type Result } from './results.ts';

const OWN = 'your-tower';

const count = (value: bigint): string => (value < 1e12 ? grouped(value) : magnitude(Number(value)));

/** Every strategy on the α on the screen, and the user's own tower if it is won. */
function useResults() {
  const { alpha, base, goal } = usePosition();
  const tower = useTower();
  const isWon = useIsWon();
  const par = usePar({ alpha, base, goal: 'second-order' });
  // The row of the search is par, unless the goal on the screen is another.
  const strategies = (goal === 'second-order' ? STRATEGIES : STRATEGY_CHOICES).map(({ name }) => name);
  const job = useJob<Result[][]>(lanes.chores, `${goal} ${base} ${alpha}`, (engine, context) =>
    measure(engine, context, { alphas: [alpha], base, strategies, milliseconds: 500 }),
  );
  const found = job.value?.[0] ?? [];
  const cones = BigInt(par?.count ?? 0);
  const best =
    found.find(({ strategy }) => strategy === BEST.name) ??
    (par && {
      ...par,
      alpha,
      base,
      goal: BEST.goal,
      strategy: BEST.name,
      cones,
      extraVariables: cones && cones - 1n,
      barrier: 2n * cones,
    });
  const own = isWon && {
    ...sizeOf(tower, goal),
    alpha,
    base,
    goal,
    strategy: OWN,
    bound: countingBound(alpha, base, goal),
  };
  const results: Result[] = [best, ...found.filter((result) => result !== best), own].flatMap((result) =>
    result ? [{ ...result, bound: best && result.goal === best.goal ? best.bound : result.bound }] : [],
  );
  return { job, results, reason: best?.bound.reason };
}

export function ThisAlpha() {
  const { alpha, base } = usePosition();
  const { job, results, reason } = useResults();
  const sizes = results.map(({ cones }) => cones).sort((a, b) => Number(b - a));
  // One bar that dwarfs the rest is cut short, so that they can still be told apart.
  const longest = sizes[1] > 0n && sizes[0] > 4n * sizes[1] ? (3n * sizes[1]) / 2n : sizes[0] || 1n;
  return (
    <section className="stack">
      <div className="row spread">
        <h2>
          α = {shortTuple(alpha)}, {base} base
        </h2>
        <button
          type="button"
          className="not-presented"
          disabled={job.status !== 'done'}
          onClick={() => downloadCsv(fileStem(), results)}
        >
          <Download aria-hidden /> CSV
        </button>
      </div>
      <div className="scrolls">
        <table className="ruled strategies">
          <thead>
            <tr>
              <th>Strategy</th>
              <th>Cones</th>
              <td className="bars" />
              <th>Extra variables</th>
              <th>Barrier parameter</th>
              <th>Lower bound</th>
            </tr>
          </thead>
          <tbody>
            {[...STRATEGY_CHOICES, { name: OWN, title: 'Your tower' }].map(({ name, title }, i) => {
              const result = results.find(({ strategy }) => strategy === name);
              const open = () => (name === OWN ? showView('play') : result && openInPlay(result));
              return (
                <tr key={name} className={name === OWN && !result ? 'not-presented' : undefined}>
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
                          style={{
                            width: `${72 * Math.min(1, ratio(result.cones, longest))}%`,
                            background: name === OWN ? 'var(--ink)' : seriesStyle(i).colour,
                          }}
                        />
                        {result.cones === BigInt(result.bound.cones) && (
                          <small className="good">proved minimal</small>
                        )}
                        {name !== OWN && result.moves === undefined && <small>only counted</small>}
                      </td>
                      <td>{count(result.extraVariables)}</td>
                      <td>{count(result.barrier)}</td>
                      <td>{result.bound.cones}</td>
                    </>
                  ) : (
                    <td colSpan={5} className="quiet waiting">
                      {name === OWN ? 'Not finished yet' : '…'}
                    </td>
                  )}
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
      <JobStatus job={job} doing="Playing each strategy" />
      <small>
        {reason} The chain has another goal, so its cones are of another kind. The power cone itself has
        barrier parameter {alpha.length + 1}.
      </small>
    </section>
  );
}
