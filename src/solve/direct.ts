import { answerOf, coneSolutions } from './answer.ts';
import type { Reformulation } from './lowering/extension.ts';
import { asPowerChains } from './lowering/power-chain.ts';
import { bestAttempt, type Attempt } from './numerics/attempts.ts';
import { unitsFromData } from './numerics/balance.ts';
import { toUnits } from './numerics/units.ts';
import type { Problem } from './problem.ts';
import type { Answer, DirectCheck } from './report.ts';
import { clarabel } from './solvers/clarabel.ts';
import { largest, plus } from './vectors.ts';

// On a curved cone, a gap of ε pins the dual down only to about √ε.
const SAME_DUAL = 1e-3;
const SAME_OBJECTIVE = 1e-5;

function differenceOf(ours: Attempt<Reformulation>, theirs: Attempt<Reformulation>): number | undefined {
  if (!ours.solution || !theirs.solution) return undefined;
  const [a, b] = [ours.solution, theirs.solution].map(({ point }) => toUnits(point, ours.units).duals);
  return largest(plus(a, b, -1)) / Math.max(1, largest(a), largest(b));
}

function verdictOf(ours: Answer, theirs: Answer, unit: number, difference = 0): DirectCheck['verdict'] {
  if ([ours, theirs].some(({ status }) => status === 'inaccurate' || status === 'stopped'))
    return 'undecided';
  const a = ours.objective ?? 0;
  const b = theirs.objective ?? 0;
  if (ours.status !== theirs.status || Math.abs(a - b) > SAME_OBJECTIVE * Math.max(unit, Math.abs(a)))
    return 'disagree';
  return difference > SAME_DUAL ? 'not-unique' : 'agree';
}

/** Solves the problem again without towers, and compares. */
export function directCheck(problem: Problem, throughTowers: Attempt<Reformulation>): DirectCheck {
  const started = performance.now();
  const direct = bestAttempt(problem, asPowerChains, [clarabel]);
  const answer = answerOf(problem, direct);
  const difference = differenceOf(throughTowers, direct);
  // An optimum of zero leaves each solve with its own tiny unit, so the data's counts too.
  const unit = Math.max(throughTowers.units.objective, unitsFromData(problem).objective);
  return {
    ...answer,
    cones: direct.solution ? coneSolutions(problem, direct.solution.point) : [],
    difference,
    verdict: verdictOf(answerOf(problem, throughTowers), answer, unit, difference),
    milliseconds: performance.now() - started,
  };
}
