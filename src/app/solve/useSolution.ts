import { proxy } from 'comlink';
import { useMemo, useState } from 'react';
import type { Example, Setting } from '../../solve/gallery/example.ts';
import type { PowerConeReport } from '../../solve/report.ts';
import { replay } from '../../tower/play.ts';
import { lanes } from '../engine/lanes.ts';
import { keyFor, shapeOf, type SolveRequest } from '../engine/solve-request.ts';
import type { Summary } from '../engine/summary.ts';
import { useJob } from '../engine/useJob.ts';
import { fromWire, keyOf } from '../engine/wire.ts';
import { useGame } from '../state/game.ts';
import { requestFrom } from '../state/known-lines.ts';
import { usePlace } from '../state/place.ts';
import { exampleFor, useSolving } from '../state/solving.ts';

export interface Posed {
  readonly example: Example;
  readonly setting: Setting;
}

/** The problem as it was before the user began to change one datum. */
export interface Baseline {
  readonly datum: string;
  readonly request: SolveRequest;
}

export interface Solution {
  /** What was solved. While a slider moves, it lags a little behind the numbers on the screen. */
  readonly request: SolveRequest;
  readonly posed?: Posed;
  readonly cone: number;
  readonly summary: Summary;
  readonly change?: { readonly predicted: number; readonly actual: number };
}

/** Solves the problem on the screen, again whenever it or the tower changes. */
export function useSolution() {
  const moment = useGame();
  const place = usePlace();
  const { file, showsFile, solver, cone } = useSolving();
  const posed = file && showsFile ? undefined : exampleFor(place, moment.position);
  const { game, known } = requestFrom(moment);
  const request: SolveRequest = {
    source: posed ? { example: posed.example.name, setting: posed.setting } : file!,
    game,
    known,
    solver: solver ?? (posed ? 'traced' : 'clarabel'),
  };
  const [marked, setBaseline] = useState<Baseline>();
  const from = marked?.request;
  const isComparable =
    from &&
    'example' in from.source &&
    from.source.example === posed?.example.name &&
    (typeof posed.example.alpha === 'function' || shapeOf(from) === shapeOf(request));
  const baseline = isComparable ? marked : undefined;

  const job = useJob<Solution>(lanes.solve, `${cone} ${keyFor(request)}`, async (engine, { report }) => {
    const tell = proxy((message: string) => report(message));
    return { request, posed, cone, ...(await engine.solve(request, cone, tell, baseline?.request)) };
  });
  const { previous } = job;
  const standsIn =
    job.status === 'running' && previous?.cone === cone && shapeOf(previous.request) === shapeOf(request);
  return {
    posed,
    request,
    job,
    solution: job.value ?? (standsIn ? previous : undefined),
    baseline,
    beginChange: (datum: string) => baseline?.datum === datum || setBaseline({ datum, request }),
  };
}

/** The report on the chosen cone, with its tower built again on this side of the worker. */
export function useConeReport(summary: Summary | undefined): PowerConeReport | undefined {
  const cone = summary?.cone;
  const key = cone && keyOf(cone.game);
  const built = useMemo(() => {
    if (!key) return undefined;
    const [alpha, base, moves] = key.split(' ');
    const game = fromWire({
      alpha: alpha.split(',').map(BigInt),
      base: base as PowerConeReport['game']['base'],
      moves,
    });
    return { game, tower: replay(game) };
  }, [key]);
  return useMemo(() => cone && built && { ...cone, ...built }, [cone, built]);
}
