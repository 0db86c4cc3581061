import { useState } from 'react';
import type { Base, Weights } from '../../cone/weights.ts';
import { figure, magnitude } from '../../formats/figures.ts';
import { shortTuple } from '../../game/describe.ts';
import { BEST } from '../../strategies/index.ts';
import { lanes } from '../engine/lanes.ts';
import { useJob } from '../engine/useJob.ts';
import { JobStatus } from '../shared/JobStatus.tsx';
import { usePosition } from '../state/game.ts';
import { bestRungs, type CountedRung } from './best-rungs.ts';

const MILLISECONDS_A_RUNG = 40;
const TOLERANCES = [1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8, 1e-9, 1e-12, 1e-15, 1e-20, 1e-30];

interface Props {
  readonly text: string;
  /** That of the position, unless the text settles it. */
  readonly base?: Base;
  readonly tolerance: number;
  onTolerance(tolerance: number): void;
  onPick(alpha: Weights): void;
}

function useCountedRungs(text: string, base: Base, tolerance: number) {
  return useJob<CountedRung[]>(
    lanes.chores,
    `${base} ${tolerance} ${text}`,
    async (engine, { report, signal }) => {
      let counted: CountedRung[] = [];
      for (const rung of await engine.ladder(text, tolerance)) {
        if (signal.aborted) break;
        const [{ cones, bound }] = await engine.outcomes([rung.alpha], base, BEST.name, MILLISECONDS_A_RUNG);
        counted = [...counted, { ...rung, cones, isMinimal: cones <= bound.cones }];
        report('Counting cones', counted);
      }
      return counted;
    },
  );
}

/** The best approximation of a typed α for each number of cones, and the others on request. */
export function Ladder({ text, base, tolerance, onTolerance, onPick }: Props) {
  const position = usePosition();
  const [showsAll, setShowsAll] = useState(false);
  const job = useCountedRungs(text, base ?? position.base, tolerance);
  const all = job.value ?? [];
  const best = bestRungs(all);
  const isCurrent = ({ alpha }: CountedRung) => alpha.join() === position.alpha.join();
  const shown = all.filter((rung) => showsAll || best.includes(rung) || isCurrent(rung));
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
            {shown.map((rung) => (
              <tr key={rung.alpha.join()} aria-current={isCurrent(rung)}>
                <th scope="row">
                  <button type="button" className="link" onClick={() => onPick(rung.alpha)}>
                    {shortTuple(rung.alpha, 5)}
                  </button>
                </th>
                <td>{magnitude(rung.error)}</td>
                <td>{rung.isMinimal ? rung.cones : `≤ ${rung.cones}`}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {shown.some((rung) => !rung.isMinimal) && (
        <small>≤ marks a count that a longer search may lower.</small>
      )}
      <div className="row spread">
        <label className="row">
          Tolerance
          <select value={tolerance} onChange={({ target }) => onTolerance(Number(target.value))}>
            {TOLERANCES.map((value) => (
              <option key={value} value={value}>
                {figure(value)}
              </option>
            ))}
          </select>
        </label>
        {job.status === 'done' && best.length < all.length && (
          <button type="button" className="link" onClick={() => setShowsAll(!showsAll)}>
            {showsAll ? 'Show the best for each count' : `Show all ${all.length}`}
          </button>
        )}
      </div>
      <JobStatus job={job} doing="Finding approximations" />
    </>
  );
}
