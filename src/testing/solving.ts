import { readFileSync } from 'node:fs';
import type { Problem } from '../solve/problem.ts';
import type { Report } from '../solve/report.ts';
import { solveProblem, type SolveOptions } from '../solve/solve.ts';
import { loadClarabel } from '../solve/solvers/clarabel.ts';
import { playStrategy } from '../strategies/strategy.ts';
import { subsetSum } from '../strategies/subset-sum.ts';
import { newTower } from '../tower/tower.ts';

loadClarabel(
  readFileSync(new URL('../../node_modules/cvxjs/wasm/pkg/web/clarabel_wasm_bg.wasm', import.meta.url)),
);

export const towerFor: SolveOptions['towerFor'] = (alpha, base) => ({
  alpha,
  base,
  moves: playStrategy(subsetSum, newTower(alpha, base)).moves,
});

export const solve = (problem: Problem, options: Partial<SolveOptions> = {}): Report =>
  solveProblem(problem, { towerFor, ...options });

/** The largest difference, relative to the largest wanted value or to `floor`. */
export function distance(found: readonly number[], wanted: readonly number[], floor = 1): number {
  if (found.length !== wanted.length) return Infinity;
  const differences = found.map((value, i) => Math.abs(value - wanted[i]));
  return Math.max(...differences) / Math.max(floor, ...wanted.map(Math.abs));
}

/** A CBF file written on one line, with a semicolon for each line break. */
export const cbf = (lines: string): string => `${lines.replaceAll(/; ?/g, '\n')}\n`;

/** Maximise x with (42, 1, x) ∈ P(1, 7). */
export const EIGHTH_ROOT = cbf(
  'VER; 3; POWCONES; 1 2; 2; 1; 7; OBJSENSE; MAX; VAR; 1 1; F 1; CON; 3 1; @0:POW 3; ' +
    'OBJACOORD; 1; 0 1; ACOORD; 1; 2 0 1; BCOORD; 2; 0 42; 1 1',
);

/** The files in problems/, each with its known answer. */
export function knownProblems(): { file: string; text: string; status: string; objective: number }[] {
  const read = (file: string) => readFileSync(new URL(`problems/${file}`, import.meta.url), 'utf8');
  const [, ...lines] = read('answers.tsv').trim().split('\n');
  return lines.map((line) => {
    const [file, status, objective] = line.split('\t');
    return { file, text: read(file), status, objective: Number(objective) };
  });
}
