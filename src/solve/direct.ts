import { answerOf, coneSolutions } from './answer.ts';
import type { Reformulation } from './lowering/extension.ts';
import { asPowerChains } from './lowering/power-chain.ts';
import { resultOf, type Result } from './numerics/method.ts';
import { TOLERANCES } from './numerics/tolerances.ts';
import { toUnits } from './numerics/units.ts';
import type { Problem } from './problem.ts';
import type { DirectCheck } from './report.ts';
import { clarabel } from './solvers/clarabel.ts';
import { largest, plus } from './vectors.ts';

function differenceOf(ours: Result<Reformulation>, theirs: Result<Reformulation>): number | undefined {
  const lacksDual = [...(ours.dualExists?.values() ?? [])].some((exists) => !exists);
  if (!ours.solution || !theirs.solution || lacksDual) return undefined;
  const [a, b] = [ours.solution, theirs.solution].map(({ point }) => toUnits(point, ours.units).duals);
  return largest(plus(a, b, -1)) / Math.max(1, largest(a), largest(b));
}

function agreementOf(
  ours: Result<Reformulation>,
  theirs: Result<Reformulation>,
  difference = 0,
): DirectCheck['verdict'] {
  if ([ours, theirs].some(({ status }) => status === 'inaccurate' || status === 'stopped'))
    return 'undecided';
  if (ours.status !== theirs.status) return 'disagree';
  if (!ours.solution || !theirs.solution) return 'agree';
  const size = Math.max(ours.solution.size, theirs.solution.size);
  if (Math.abs(ours.solution.objective - theirs.solution.objective) > TOLERANCES.sameOptimum * size)
    return 'disagree';
  return difference > TOLERANCES.sameDual ? 'not-unique' : 'agree';
}

/** Solves the problem again without towers, and compares. */
export function directCheck(problem: Problem, throughTowers: Result<Reformulation>): DirectCheck {
  const started = performance.now();
  const direct = resultOf(problem, { reformulate: asPowerChains, solvers: [clarabel] });
  const difference = differenceOf(throughTowers, direct);
  return {
    ...answerOf(direct),
    cones: direct.solution ? coneSolutions(problem, direct.solution.point) : [],
    difference,
    verdict: agreementOf(throughTowers, direct, difference),
    milliseconds: performance.now() - started,
  };
}
