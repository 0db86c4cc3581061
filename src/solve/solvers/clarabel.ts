// Clarabel (Goulart and Chen), in the WebAssembly build that the package cvxjs ships.
import { initSync, solve } from 'clarabel-web/clarabel_wasm.js';
import { constant } from '../affine.ts';
import type { Outcome, Solver, StandardForm } from './solver.ts';

interface Result {
  readonly status: string;
  readonly x?: number[] | null;
  readonly z?: number[] | null;
  readonly iterations: number;
}

// This build returns no point when it misses its tolerance, so a miss is run again with the next.
const GAPS = [1e-13, 1e-12, 1e-11, 1e-10, 1e-8, 1e-6];
/** Up to this many rows a miss costs next to nothing, so we always aim for the finest gap: x is right to its root. */
const SMALL = 300;

let loaded = false;
let reportAbort = () => {};

/** WebAssembly never gives memory back, so a thread in which Clarabel has aborted should be replaced. */
export function onAbort(listener: () => void): void {
  reportAbort = listener;
}

/** Must be called once before Clarabel is used, with the bytes of clarabel_wasm_bg.wasm. */
export function loadClarabel(wasmBytes: BufferSource): void {
  initSync({ module: wasmBytes });
  loaded = true;
}

/** −G by compressed columns, since Clarabel wants Ax + s = b. */
function columnsOf({ cost, rows }: StandardForm): [Uint32Array, Uint32Array, Float64Array] {
  const starts = new Uint32Array(cost.length + 1);
  for (const row of rows) for (const j of row.variables) starts[j + 1]++;
  for (let j = 0; j < cost.length; j++) starts[j + 1] += starts[j];
  const next = starts.slice();
  const indices = new Uint32Array(starts[cost.length]);
  const values = new Float64Array(starts[cost.length]);
  rows.forEach(({ variables, coefficients }, r) => {
    for (let i = 0; i < variables.length; i++) {
      const at = next[variables[i]]++;
      indices[at] = r;
      values[at] = -coefficients[i];
    }
  });
  return [starts, indices, values];
}

function run(form: StandardForm, tolerance: number): Result {
  const { cost, rows, cones } = form;
  const { zero, nonnegative: nonneg, secondOrder: soc, power } = cones;
  const settings = { verbose: false, max_iter: 200, time_limit: 1e10 };
  return solve(
    new Uint32Array(cost.length + 1),
    new Uint32Array(),
    new Float64Array(),
    Float64Array.from(cost),
    ...columnsOf(form),
    Float64Array.from(rows.map((row) => row.constant)),
    cost.length,
    rows.length,
    JSON.stringify({ zero, nonneg, soc, exp: 0, power }),
    JSON.stringify({ ...settings, tol_gap_abs: tolerance, tol_gap_rel: tolerance }),
  );
}

/** Clarabel aborts on an empty matrix, so that gets an idle variable, or the row 1 ≥ 0. */
function padded(form: StandardForm): StandardForm {
  const cost = form.cost.length > 0 ? form.cost : [0];
  if (form.rows.length > 0) return { ...form, cost };
  return { cost, rows: [constant(1)], cones: { ...form.cones, nonnegative: 1 } };
}

function solveForm(form: StandardForm, gap: number): Outcome {
  if (!loaded) throw new Error('Clarabel is not loaded: call loadClarabel first.');
  let iterations = 0;
  for (const tolerance of GAPS.filter((next) => next >= gap || form.rows.length <= SMALL)) {
    const { status, x, z, ...result } = run(padded(form), tolerance);
    iterations = result.iterations;
    if (status === 'infeasible' || status === 'unbounded') return { claim: status, iterations, trace: [] };
    if (status === 'optimal' && x && z) {
      const point = { x: x.slice(0, form.cost.length), y: z.slice(0, form.rows.length) };
      return { claim: status, point, iterations, trace: [] };
    }
  }
  return { claim: 'stalled', iterations, trace: [] };
}

export const clarabel: Solver = {
  name: 'clarabel',
  solve(form, gap) {
    try {
      return solveForm(form, gap);
    } catch (error) {
      // This is how it ends when its factors do not fit in memory.
      if (!(error instanceof WebAssembly.RuntimeError)) throw error;
      reportAbort();
      return { claim: 'aborted', iterations: 0, trace: [] };
    }
  },
};
