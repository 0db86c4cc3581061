import type { Rung } from '../../notation/ladder.ts';
import type { Weights } from '../../cone/weights.ts';
import { shortTuple } from '../../game/describe.ts';
import { magnitude } from '../../formats/figures.ts';
import { BEST } from '../../strategies/index.ts';
import { lanes } from '../engine/lanes.ts';
import { useJob } from '../engine/useJob.ts';
import { JobStatus } from '../shared/JobStatus.tsx';
import { usePosition } from '../state/game.ts';

const MILLISECONDS_A_RUNG = 40;

/** The best approximations of a typed α, each with its error and its cost. */
export function Ladder({ text, onPick }: { text: string; onPick(alpha: Weights): void }) {
  const { alpha: current, base } = usePosition();
  const job = useJob<(Rung & { cones?: bigint })[]>(
    lanes.chores,
    `${base} ${text}`,
    async (engine, { report, signal }) => {
      let rungs: (Rung & { cones?: bigint })[] = await engine.ladder(text);
      for (let i = 0; i < rungs.length && !signal.aborted; i++) {
        report('Counting cones', rungs);
        const [{ cones }] = await engine.outcomes([rungs[i].alpha], base, BEST.name, MILLISECONDS_A_RUNG);
        rungs = rungs.with(i, { ...rungs[i], cones });
      }
      return rungs;
    },
  );
  return (
    <>
      <div className="scrolls ladder">
        <table>
          <thead>
            <tr>
              <th>Approximation</th>
              <th>Error in αᵢ/S</th>
              <th>Cones</th>
            </tr>
          </thead>
          <tbody>
            {job.value?.map(({ alpha, error, cones }) => (
              <tr key={alpha.join()} aria-current={alpha.join() === current.join()}>
                <th scope="row">
                  <button type="button" className="link" onClick={() => onPick(alpha)}>
                    {shortTuple(alpha, 5)}
                  </button>
                </th>
                <td>{magnitude(error)}</td>
                <td>{cones ?? '…'}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <JobStatus job={job} doing="Finding approximations" />
    </>
  );
}
