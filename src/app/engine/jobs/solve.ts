import type { Base, Weights } from '../../../cone/weights.ts';
import { loweredCbf } from '../../../formats/cbf/lower.ts';
import { readProblem, type ProblemFile } from '../../../formats/problem.ts';
import { solutionJson } from '../../../formats/solution.ts';
import { ModelError } from '../../../notation/model/mistake.ts';
import type { TowerOptions } from '../../../solve/lowering/towers.ts';
import { worstOf } from '../../../solve/numerics/residuals.ts';
import type { Report } from '../../../solve/report.ts';
import { predictedChange } from '../../../solve/sensitivity.ts';
import { solveProblem } from '../../../solve/solve.ts';
import type { SolverName } from '../../../solve/solvers/solver.ts';
import { decompose } from '../../../strategies/decompose.ts';
import { keyFor, type Change, type Mistake, type SolveRequest } from '../solve-request.ts';
import { summaryOf, type Summary } from '../summary.ts';
import { loadAtlas, loadSolver } from './assets.ts';
import { towersFrom } from './towers.ts';

const PROGRESS_INTERVAL = 100;

interface Solved {
  readonly key: string;
  readonly read: ProblemFile;
  readonly towers: TowerOptions;
  readonly report: Report;
}

/** Picking another cone, or asking for a download, needs no new solve. */
let last: Solved | undefined;

const problemOf = ({ content, game }: SolveRequest): ProblemFile => readProblem(content, { shape: game });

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
  const { game, known, solver } = request;
  const key = keyFor(request);
  if (last?.key === key) return last;
  tell('Reading the problem');
  const read = problemOf(request);
  const [towerFor] = await Promise.all([towersFrom(read.problem, game, known), loadSolver()]);
  const options = { towerFor, onProgress: throttled(tell), solvers: solversFrom(solver), direct: true };
  last = { key, read, towers: { towerFor }, report: solveProblem(read.problem, options) };
  return last;
}

/** Kept while one slider moves. */
let baseline: Solved | undefined;

/** The columns and the rows must mean the same in both, and a zero coefficient can take a variable away. */
function isComparable({ read: before }: Solved, { read: now }: Solved): boolean {
  const shapeOf = ({ legend }: ProblemFile) => `${legend?.columns} ${legend?.sources}`;
  return shapeOf(before) === shapeOf(now);
}

async function changeSince(before: SolveRequest, now: Solved): Promise<Change | undefined> {
  if (baseline?.key !== keyFor(before)) baseline = await solved(before);
  const { report, read } = baseline;
  const hasPrices = report.status === 'optimal' && report.cones.every(({ heldAtZero }) => !heldAtZero);
  if (!hasPrices || now.report.status !== 'optimal' || !isComparable(baseline, now)) return undefined;
  const predicted = predictedChange(read.problem, now.read.problem, report)!;
  return { predicted, actual: now.report.objective! - report.objective! };
}

/** A mistake in a model comes back as data, since an error would lose its place on the way out of the worker. */
export async function solve(
  request: SolveRequest,
  cone: number | undefined,
  tell: (message: string) => void,
  before?: SolveRequest,
): Promise<{ summary: Summary; change?: Change } | { mistake: Mistake }> {
  try {
    const now = await solved(request, tell);
    // The earlier text may be the one that a slider has just mended.
    const change = before && (await changeSince(before, now).catch(unlessMistake));
    return { summary: summaryOf(now.read, now.report, cone), change };
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    return { mistake: { message: error.message, from: error.from, to: error.to } };
  }
}

function unlessMistake(error: unknown): undefined {
  if (!(error instanceof ModelError)) throw error;
}

export async function solutionFile(request: SolveRequest): Promise<string> {
  const { report, read } = await solved(request);
  return solutionJson(report, read);
}

export async function loweredFile(request: SolveRequest): Promise<string> {
  const { read, towers } = await solved(request);
  return loweredCbf(read, towers);
}

/** The same problem, with every tower built by one strategy. */
export async function solveByStrategy(request: SolveRequest, strategy: string) {
  const [atlas] = await Promise.all([loadAtlas(), loadSolver()]);
  const towerFor = (alpha: Weights, base: Base, milliseconds: number) =>
    decompose(alpha, { base, strategy, milliseconds }, () => atlas).game;
  const report = solveProblem(problemOf(request).problem, { towerFor, solvers: solversFrom(request.solver) });
  const { status, secondOrderCones, iterations, milliseconds, residuals } = report;
  return {
    status,
    cones: secondOrderCones,
    iterations,
    milliseconds: milliseconds.solver + milliseconds.ours,
    error: residuals && worstOf(residuals),
  };
}
