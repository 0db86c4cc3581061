// The rows of the table for the α on the screen: one for each strategy, and one for each attempt.
import { attemptOf } from '../../game/attempts.ts';
import { countingBound } from '../../minimality/lower-bound.ts';
import { BEST, STRATEGIES, STRATEGY_CHOICES } from '../../strategies/index.ts';
import { lanes } from '../engine/lanes.ts';
import { useJob } from '../engine/useJob.ts';
import { seriesStyle } from '../shared/chart.tsx';
import { showAttempt, useAttempts } from '../state/attempts.ts';
import { usePosition } from '../state/game.ts';
import { usePar } from '../state/par.ts';
import { showView } from '../state/place.ts';
import { measure, openInPlay, type Result } from './results.ts';

export interface Row {
  readonly title: string;
  readonly colour: string;
  readonly result?: Result;
  /** Stands in for a result. */
  readonly note?: string;
  open(): void;
}

export function useStrategyRows() {
  const { alpha, base, goal } = usePosition();
  const par = usePar({ alpha, base, goal: BEST.goal });
  // The row of the search is par, unless the goal on the screen is another.
  const strategies = (goal === BEST.goal ? STRATEGIES : STRATEGY_CHOICES).map(({ name }) => name);
  const job = useJob<Result[][]>(lanes.chores, `${goal} ${base} ${alpha}`, (engine, context) =>
    measure(engine, context, { alphas: [alpha], base, strategies, milliseconds: 500 }),
  );
  const found = job.value?.[0] ?? [];
  const cones = BigInt(par?.count ?? 0);
  const size = { cones, extraVariables: cones && cones - 1n, barrier: 2n * cones };
  const best: Result | undefined =
    found.find(({ strategy }) => strategy === BEST.name) ??
    (par && { ...par, ...size, alpha, base, goal: BEST.goal, strategy: BEST.name });
  const rows = STRATEGY_CHOICES.map(({ name, title }, i): Row => {
    const result = name === BEST.name ? best : found.find(({ strategy }) => strategy === name);
    return { title, colour: seriesStyle(i).colour, result, open: () => result && openInPlay(result) };
  });
  return { job, rows, bound: best?.bound };
}

/** An attempt gets figures only once the verifier has passed it. */
export function useAttemptRows() {
  const position = usePosition();
  const { alpha, base } = position;
  const attempts = useAttempts();
  const current = attemptOf(attempts, position);
  const job = useJob(lanes.chores, JSON.stringify(attempts), (engine) =>
    Promise.all(attempts.map(({ moves, goal }) => engine.verifiedSize({ alpha, base, moves }, goal))),
  );
  const rows = attempts.map((attempt, i): Row => {
    const { number, goal, moves, cones, open } = attempt;
    const size = job.value?.[i];
    const strategy = attempt === current ? 'your-tower' : `attempt-${number}`;
    const title = attempts.length === 1 ? 'Your tower' : `Your attempt ${number}`;
    const unverified = job.value && 'Did not pass the verifier';
    return {
      title: goal === BEST.goal ? title : `${title}, a chain`,
      colour: 'var(--ink)',
      result: size && {
        ...size,
        alpha,
        base,
        goal,
        moves,
        strategy,
        bound: countingBound(alpha, base, goal),
      },
      note: open > 0 ? `Unfinished: ${cones} so far, ${open} still open` : unverified,
      open() {
        showAttempt(attempt);
        showView('play');
      },
    };
  });
  return { job, rows };
}
