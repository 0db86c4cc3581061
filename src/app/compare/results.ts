import { csvFormatRows } from 'd3';
import { grouped } from '../../cone/counted.ts';
import type { Base, Weights } from '../../cone/weights.ts';
import { readMoves } from '../../game/moves.ts';
import type { WireOutcome } from '../engine/jobs/compare.ts';
import type { Engine } from '../engine/lanes.ts';
import type { JobContext } from '../engine/useJob.ts';
import { download } from '../shared/transfer.ts';
import { commit } from '../state/game.ts';
import { warn } from '../state/notices.ts';
import { offerPar } from '../state/par.ts';
import { showView } from '../state/place.ts';
import { MAX_BUILT_CONES } from '../../strategies/tower-of-variables.ts';

/** A batch should end about as often as the chart is worth drawing again. */
const BATCH_MILLISECONDS = 150;

/** One strategy's tower for one α. */
export interface Result extends WireOutcome {
  readonly alpha: Weights;
  readonly base: Base;
  readonly strategy: string;
}

/** By α, each with a result for every strategy. They are reported as they come. */
export async function measure(
  engine: Engine,
  { signal, report }: JobContext<Result[][]>,
  {
    alphas,
    base,
    strategies,
    milliseconds,
  }: { alphas: readonly Weights[]; base: Base; strategies: readonly string[]; milliseconds: number },
): Promise<Result[][]> {
  let results: Result[][] = [];
  for (let size = 1; results.length < alphas.length && !signal.aborted;) {
    const batch = alphas.slice(results.length, results.length + size);
    const started = performance.now();
    const outcomes = await Promise.all(
      strategies.map((strategy) => engine.outcomes(batch, base, strategy, milliseconds)),
    );
    results = results.concat(
      batch.map((alpha, i) =>
        strategies.map((strategy, s) => ({ ...outcomes[s][i], alpha, base, strategy })),
      ),
    );
    size = Math.max(
      1,
      Math.min(size * 4, Math.floor((size * BATCH_MILLISECONDS) / (performance.now() - started))),
    );
    report(`Measured ${results.length} of ${alphas.length}`, results);
  }
  return results;
}

export function openInPlay({ alpha, base, goal, moves, cones, bound }: Result): void {
  if (moves === undefined)
    return warn(
      `That tower has ${grouped(cones)} cones. It is only built up to ${grouped(MAX_BUILT_CONES)}.`,
    );
  offerPar({ alpha, base, goal }, { moves, count: Number(cones), bound });
  commit({ alpha, base, goal, moves: readMoves(moves) });
  showView('play');
}

export function downloadCsv(name: string, results: readonly Omit<Result, 'moves'>[]): void {
  const header = [
    'alpha',
    'base',
    'strategy',
    'cones',
    'extra_variables',
    'barrier_parameter',
    'lower_bound',
  ];
  const rows = results.map(({ alpha, base, strategy, cones, extraVariables, barrier, bound }) =>
    [`(${alpha.join(', ')})`, base, strategy, cones, extraVariables, barrier, bound.cones].map(String),
  );
  download(`${name}.csv`, `${csvFormatRows([header, ...rows])}\n`, 'text/csv');
}
