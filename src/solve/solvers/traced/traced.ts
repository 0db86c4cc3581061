// A homogeneous self-dual interior-point method with Nesterov-Todd scaling and Mehrotra's predictor-corrector
// steps, for linear and second-order cones. It keeps every iterate.
import { dot, largest, multiplied, plus } from '../../vectors.ts';
import type { LogLine, Outcome, PrimalDual, Solver, StandardForm } from '../solver.ts';
import { stepToBoundary } from './cone-algebra.ts';
import { Embedding, moved, type Iterate } from './embedding.ts';
import { newtonAt } from './newton.ts';

const MAX_CONES = 500;
const MAX_UNKNOWNS = 2500;
const MAX_ITERATIONS = 100;
/** An iterate with an error below this is near enough for a claim, which is checked like any other. */
const NEAR = 1e-6;
const SHORTEST_STEP = 1e-6;
/** Of the way to the boundary. */
const STEP_FRACTION = 0.98;

function longestStep(model: Embedding, at: Iterate, along: Iterate): number {
  const parts = ({ s, y, tau, kappa }: Iterate) => [...model.split(s), ...model.split(y), [tau], [kappa]];
  const directions = parts(along);
  return parts(at).reduce((step, part, i) => Math.min(step, stepToBoundary(part, directions[i])), Infinity);
}

/** One iteration, or undefined when rounding leaves no way forward. */
function advance(model: Embedding, at: Iterate): { next: Iterate; prstatus: number } | undefined {
  const direction = newtonAt(model, at);
  // The further a step straight for the optimum gets, the less the real step has to return to the centre.
  const predictor = direction(0);
  const sigma = (1 - Math.min(1, longestStep(model, at, predictor))) ** 3;
  const corrector = direction(sigma, predictor);
  const step = Math.min(1, STEP_FRACTION * longestStep(model, at, corrector));
  if (!(step > SHORTEST_STEP)) return undefined;
  return { next: moved(at, corrector, step), prstatus: predictor.tau / at.tau - predictor.kappa / at.kappa };
}

/** Of the three ways to read an iterate, the one that is nearest to being true. */
function reading(model: Embedding, at: Iterate): { claim: Outcome['claim']; error: number } {
  const { cost } = model.form;
  const { primal, dual } = model.infeasibility(at);
  const cx = dot(cost, at.x);
  const hy = dot(model.h, at.y);
  const gap = Math.max(Math.abs(cx + hy), dot(at.s, at.y) / at.tau) / Math.max(at.tau, Math.abs(cx));
  const readings = [
    { claim: 'optimal', error: Math.max(largest(primal) / at.tau, largest(dual) / at.tau, gap) },
    { claim: 'infeasible', error: hy < 0 ? largest(plus(dual, cost, -at.tau)) / -hy : Infinity },
    { claim: 'unbounded', error: cx < 0 ? largest(plus(primal, model.h, -at.tau)) / -cx : Infinity },
  ] as const;
  return readings.reduce((best, next) => (next.error < best.error ? next : best));
}

const estimate = ({ x, y, tau }: Iterate): PrimalDual => ({
  x: multiplied(x, 1 / tau),
  y: multiplied(y, 1 / tau),
});

function measures(model: Embedding, at: Iterate): Omit<LogLine, 'ite' | 'prstatus' | 'time'> {
  const { primal, dual, gap } = model.infeasibility(at);
  return {
    pfeas: largest(primal),
    dfeas: largest(dual),
    gfeas: Math.abs(gap),
    pobj: dot(model.form.cost, at.x) / at.tau,
    dobj: -dot(model.h, at.y) / at.tau,
    mu: model.mu(at),
  };
}

function solve(form: StandardForm, gap: number): Outcome {
  const model = new Embedding(form);
  const started = performance.now();
  const trace: Outcome['trace'][number][] = [];
  let state: ReturnType<typeof advance> = { next: model.start(), prstatus: 0 };
  let best = { ite: 0, ...reading(model, state.next) };
  for (let ite = 0; state && ite <= MAX_ITERATIONS; ite++) {
    const { next: at, prstatus } = state;
    const time = (performance.now() - started) / 1000;
    trace.push({ line: { ite, prstatus, time, ...measures(model, at) }, point: estimate(at) });
    const now = reading(model, at);
    if (now.error < best.error) best = { ite, ...now };
    // Near the end rounding can undo progress. Then an earlier iterate is the answer.
    if (best.error <= gap / 10 || (best.error < NEAR && ite > best.ite + 3)) break;
    state = advance(model, at);
  }
  const claim = best.error < NEAR ? best.claim : 'stalled';
  const iterations = claim === 'stalled' ? trace.length - 1 : best.ite;
  return { claim, point: trace[iterations].point, iterations, trace: trace.slice(0, iterations + 1) };
}

function refusal({ cost, rows, cones }: StandardForm): string | undefined {
  const excess = (limit: number, what: string, count: number) =>
    count > limit
      ? `The traced solver takes up to ${limit} ${what}, and this problem has ${count}.`
      : undefined;
  return (
    excess(MAX_CONES, 'second-order cones', cones.secondOrder.length) ??
    excess(MAX_UNKNOWNS, 'variables and rows', cost.length + rows.length)
  );
}

export const traced: Solver = { name: 'traced', refusal, solve };
