import { proxy } from 'comlink';
import { useMemo, useState } from 'react';
import type { Numbers } from '../../solve/gallery/example.ts';
import type { PowerConeReport } from '../../solve/report.ts';
import { replay } from '../../tower/play.ts';
import { lanes } from '../engine/lanes.ts';
import { keyFor, type Change, type Mistake, type SolveRequest } from '../engine/solve-request.ts';
import type { ShownCone, Summary } from '../engine/summary.ts';
import { useJob } from '../engine/useJob.ts';
import { fromWire, type WireGame } from '../engine/wire.ts';
import { useGame } from '../state/game.ts';
import { requestFrom } from '../state/known-lines.ts';
import { usePlace } from '../state/place.ts';
import { useSolving } from '../state/solving.ts';
import type { Posed } from './usePosed.ts';

/** The problem as it was before the user began to move one slider, or one point. */
export interface Baseline {
  readonly request: SolveRequest;
  readonly was: Numbers;
  /** The same lets now, and the text that holds them. */
  readonly now: Numbers;
  readonly text: string;
}

export interface Solution {
  /** What was solved. While the user types or slides, it lags a little behind the screen. */
  readonly request: SolveRequest;
  readonly posed: Posed;
  readonly summary: Summary;
  readonly change?: Change & Pick<Baseline, 'was' | 'now'>;
}

type Outcome = Solution | { readonly mistake: Mistake } | undefined;

function useRequest(posed: Posed): SolveRequest | undefined {
  const moment = useGame();
  const solver = useSolving((solving) => solving.solver);
  const { game, known } = requestFrom(moment);
  const isExample = 'text' in posed && posed.numbers !== undefined;
  const options = {
    game: isExample || moment.at > 0 ? game : undefined,
    known,
    solver: solver ?? (isExample ? 'traced' : 'clarabel'),
  };
  if ('text' in posed) return { content: posed.text, ...options };
  return posed.file ? { content: posed.file.content, id: posed.id, ...options } : undefined;
}

/** Whether an answer can stay on the screen while that to `posed` is missing. */
function standsIn({ posed: solved, request }: Solution, posed: Posed, now?: SolveRequest): boolean {
  if ('id' in solved || 'id' in posed) return 'id' in solved && 'id' in posed && solved.id === posed.id;
  const followsGame = posed.numbers && !posed.example!.alpha;
  return (
    solved.example === posed.example && !(followsGame && `${request.game?.alpha}` !== `${now?.game?.alpha}`)
  );
}

/** Solves the problem on the screen, again whenever it or the tower changes. */
export function useSolution(posed: Posed) {
  const request = useRequest(posed);
  const cone = usePlace((place) => place.cone);
  const [marked, setBaseline] = useState<Baseline>();
  const baseline = 'text' in posed && marked?.text === posed.text ? marked : undefined;
  const job = useJob<Outcome>(
    lanes.solve,
    `${cone} ${request && keyFor(request)}`,
    async (engine, { report }) => {
      if (!request) return undefined;
      const tell = proxy((message: string) => report(message));
      const outcome = await engine.solve(request, cone, tell, baseline?.request);
      if ('mistake' in outcome) return outcome;
      const change = outcome.change && { ...outcome.change, was: baseline!.was, now: baseline!.now };
      return { request, posed, summary: outcome.summary, change };
    },
  );

  const [good, setGood] = useState<Solution>();
  const fresh = job.value && 'summary' in job.value ? job.value : undefined;
  if (fresh && fresh !== good) setGood(fresh);
  // A mistake stays up while the next keystroke is read, so that its message does not flicker.
  const latest = job.status === 'running' ? job.previous : job.value;
  const mistake = latest && 'mistake' in latest && 'text' in posed ? latest.mistake : undefined;
  return {
    job,
    mistake,
    solution: fresh ?? (good && standsIn(good, posed, request) ? good : undefined),
    isOld: mistake !== undefined || job.status === 'failed' || job.status === 'cancelled',
    /** A change of the same lets continues from the same baseline. */
    noteChange(change: Omit<Baseline, 'request'>): void {
      const continues = baseline && `${Object.keys(baseline.was)}` === `${Object.keys(change.was)}`;
      setBaseline(
        continues
          ? { ...change, request: baseline.request, was: baseline.was }
          : { ...change, request: request! },
      );
    },
  };
}

export type Solving = ReturnType<typeof useSolution>;

export type BuiltCone = PowerConeReport & Omit<ShownCone, 'game'>;

/** The shown cone, with its tower built again on this side of the worker, and only when that changes. */
export function useBuiltCone(cone: ShownCone | undefined): BuiltCone | undefined {
  const key = cone && JSON.stringify({ ...cone.game, alpha: cone.game.alpha.map(String) });
  const built = useMemo(() => {
    if (!key) return undefined;
    const wire = JSON.parse(key) as Omit<WireGame, 'alpha'> & { alpha: string[] };
    const game = fromWire({ ...wire, alpha: wire.alpha.map(BigInt) });
    return { game, tower: replay(game) };
  }, [key]);
  return useMemo(() => cone && built && { ...cone, ...built }, [cone, built]);
}
