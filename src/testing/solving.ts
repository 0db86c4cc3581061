import { existsSync, readFileSync } from 'node:fs';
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

const CASES = new URL('../../../shared/acceptance/cases/', import.meta.url);

/** Problems with known answers that are kept beside the project. None where that folder is missing. */
export function outsideProblems(): { file: string; text: string; status: string; objective: number }[] {
  if (!existsSync(CASES)) return [];
  const read = (path: string) => readFileSync(new URL(path, CASES), 'utf8');
  const [, ...lines] = read('problems.tsv').trim().split('\n');
  return lines.map((line) => {
    const [file, status, objective] = line.split('\t');
    return { file, text: read(`problems/${file}`), status, objective: Number(objective) };
  });
}
