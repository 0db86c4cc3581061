import type { Base, Weights } from '../../../cone/weights.ts';
import { readCbf } from '../../../formats/cbf/read.ts';
import { loweredCbf } from '../../../formats/cbf/lower.ts';
import { solutionJson } from '../../../formats/solution.ts';
import { GALLERY } from '../../../solve/gallery/index.ts';
import type { TowerOptions } from '../../../solve/lowering/towers.ts';
import { worstOf } from '../../../solve/numerics/residuals.ts';
import { sizeOf, type Problem } from '../../../solve/problem.ts';
import type { Report } from '../../../solve/report.ts';
import { predictedChange } from '../../../solve/sensitivity.ts';
import { solveProblem } from '../../../solve/solve.ts';
import type { SolverName } from '../../../solve/solvers/solver.ts';
import { decompose } from '../../../strategies/decompose.ts';
import { summaryOf } from '../summary.ts';
import { keyFor, type SolveRequest, type Source } from '../solve-request.ts';
import { loadAtlas, loadSolver } from './assets.ts';
import { towersFrom } from './towers.ts';

const PROGRESS_INTERVAL = 100;

interface Solved {
  readonly key: string;
  readonly problem: Problem;
  readonly notes: readonly string[];
  readonly towers: TowerOptions;
  readonly report: Report;
}

/** Picking another cone, or asking for a download, needs no new solve. */
let last: Solved | undefined;

function problemOf(source: Source): { problem: Problem; notes: readonly string[] } {
  if ('content' in source) return readCbf(source.content);
  return { problem: GALLERY.find(({ name }) => name === source.example)!.build(source.setting), notes: [] };
}

const solversFrom = (first: SolverName): SolverName[] =>
  first === 'traced' ? ['traced', 'clarabel'] : ['clarabel', 'traced'];

function throttled(tell: (message: string) => void): (message: string) => void {
  let told = 0;
  let topic = '';
  return (message) => {
    if (performance.now() - told < PROGRESS_INTERVAL && message.replace(/\d/g, '') === topic) return;
    told = performance.now();
    topic = message.replace(/\d/g, '');
    tell(message);
  };
}

async function solved(request: SolveRequest, tell: (message: string) => void = () => {}): Promise<Solved> {
  const { source, game, known, solver } = request;
  const key = keyFor(request);
  if (last?.key === key) return last;
  tell('Reading the problem');
  const { problem, notes } = problemOf(source);
  const [towerFor] = await Promise.all([towersFrom(problem, game, known), loadSolver()]);
  const options = { towerFor, onProgress: throttled(tell), solvers: solversFrom(solver), direct: true };
  return (last = { key, problem, notes, towers: { towerFor }, report: solveProblem(problem, options) });
}

/** Kept while one slider moves. */
let baseline: Solved | undefined;

/** The change of the optimum since `before`: as its duals predict it, and as the new solve has it. */
async function changeSince(before: SolveRequest, now: Solved) {
  if (baseline?.key !== keyFor(before)) baseline = await solved(before);
  const from = baseline.report.objective;
  const to = now.report.objective;
  const predicted = predictedChange(baseline.problem, now.problem, baseline.report);
  return from === null || to === null || predicted === undefined
    ? undefined
    : { predicted, actual: to - from };
}

export async function solve(
  request: SolveRequest,
  cone: number,
  tell: (message: string) => void,
  before?: SolveRequest,
) {
  const now = await solved(request, tell);
  const { problem, notes, report } = now;
  const facts = { notes, variables: sizeOf(problem.variables), rows: problem.rows.length };
  return { summary: summaryOf(report, cone, facts), change: before && (await changeSince(before, now)) };
}

export const solutionFile = async (request: SolveRequest): Promise<string> =>
  solutionJson((await solved(request)).report);

export async function loweredFile(request: SolveRequest): Promise<string> {
  const { problem, towers } = await solved(request);
  return loweredCbf({ problem }, towers);
}

/** The same problem, with every tower built by one strategy. */
export async function solveByStrategy({ source, solver }: SolveRequest, strategy: string) {
  const [atlas] = await Promise.all([loadAtlas(), loadSolver()]);
  const towerFor = (alpha: Weights, base: Base, milliseconds: number) =>
    decompose(alpha, { base, strategy, milliseconds }, () => atlas).game;
  const report = solveProblem(problemOf(source).problem, { towerFor, solvers: solversFrom(solver) });
  const { status, secondOrderCones, iterations, milliseconds, residuals } = report;
  return {
    status,
    cones: secondOrderCones,
    iterations,
    milliseconds: milliseconds.solver + milliseconds.ours,
    error: residuals && worstOf(residuals),
  };
}
