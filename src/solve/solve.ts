import { answerOf, coneSolutions } from './answer.ts';
import { directCheck } from './direct.ts';
import { lower, type Lowering } from './lowering/lower.ts';
import { readTowers } from './lowering/read-tower.ts';
import { buildTowers, type TowerOf, type TowerOptions } from './lowering/towers.ts';
import { resultOf, type Result } from './numerics/method.ts';
import { placedBlocks, powerCones, signOf, sizeOf, type Problem } from './problem.ts';
import type { PowerConeReport, Report } from './report.ts';
import { clarabel } from './solvers/clarabel.ts';
import {
  SOLVER_NAMES,
  type LogLine,
  type Outcome,
  type PrimalDual,
  type Solver,
  type SolverName,
} from './solvers/solver.ts';
import { traced } from './solvers/traced/traced.ts';

export interface SolveOptions extends TowerOptions {
  /** In order of preference: the next is tried when one fails, or the problem is too large for it. */
  readonly solvers?: readonly SolverName[];
  /** Whether to check the duals against a solve without towers. */
  readonly direct?: boolean;
}

const SOLVERS: Record<SolverName, Solver> = { clarabel, traced };

function coneReports(problem: Problem, result: Result<Lowering>, towerOf: TowerOf): PowerConeReport[] {
  const { reformulation: lowering, outcome, solution, closed, dualExists } = result;
  const n = sizeOf(problem.variables);
  const read = (answer: PrimalDual) => readTowers(lowering, result.pointOf(answer), result.units);
  const solutions = solution && coneSolutions(problem, solution.point);
  const points = solution && outcome.point && read(outcome.point);
  const iterates = outcome.trace.map(({ point }) => read(point));
  // A closed cone has no site, since its tower was not needed.
  const sites = new Map(lowering.sites.map(({ start }, site) => [start, site]));
  return powerCones(problem).map(({ block, start }, i) => {
    const { game, tower } = towerOf(block);
    const site = sites.get(start);
    const exists = dualExists?.has(start) ? dualExists.get(start) : true;
    return {
      section: start < n ? 'VAR' : 'CON',
      start: start < n ? start : start - n,
      block,
      game,
      tower,
      solution: solutions?.[i],
      heldAtZero: closed?.get(start),
      dualExists: result.status === 'optimal' ? exists : undefined,
      point: site === undefined ? undefined : points?.[site],
      iterates: site === undefined ? [] : iterates.map((towers) => towers[site]),
    };
  });
}

/** The solver's log, with the objectives as the problem states them. */
function logOf(problem: Problem, { outcome, units }: Result<Lowering>): LogLine[] {
  const stated = (value: number) => problem.objective.constant + signOf(problem) * units.objective * value;
  return outcome.trace.map(({ line }) => ({ ...line, pobj: stated(line.pobj), dobj: stated(line.dobj) }));
}

/** Lowers every power cone through a tower, solves, recovers the duals, and checks them. */
export function solveProblem(problem: Problem, options: SolveOptions): Report {
  const started = performance.now();
  const towerOf = buildTowers(problem, options);
  const towers = performance.now() - started;

  let runs = 0;
  let inSolver = 0;
  const aborted = new Map<Solver, Outcome>();
  const timed = (solver: Solver): Solver => ({
    ...solver,
    solve(form, gap) {
      // Other units would not make the problem fit in memory.
      if (aborted.has(solver)) return aborted.get(solver)!;
      runs++;
      options.onProgress?.(runs === 1 ? 'Solving' : `Solving again, run ${runs}`);
      const before = performance.now();
      const outcome = solver.solve(form, gap);
      inSolver += performance.now() - before;
      if (outcome.claim === 'aborted') aborted.set(solver, outcome);
      return outcome;
    },
  });
  const solvers = (options.solvers ?? SOLVER_NAMES).map((name) => timed(SOLVERS[name]));
  const best = resultOf(problem, { reformulate: (balanced) => lower(balanced, towerOf), solvers });
  const report = {
    ...answerOf(best),
    holdingRows: best.holdingRows,
    cones: coneReports(problem, best, towerOf),
    secondOrderCones: placedBlocks(best.reformulation.problem).filter(({ block }) =>
      block.kind.startsWith('Q'),
    ).length,
    log: logOf(problem, best),
    runs,
    milliseconds: { towers, solver: inSolver, ours: performance.now() - started - towers - inSolver },
  };
  if (!options.direct || aborted.size > 0) return report;
  options.onProgress?.('Checking against a direct solve');
  return { ...report, direct: directCheck(problem, best) };
}
