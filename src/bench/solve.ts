import { existsSync, readFileSync } from 'node:fs';
import { median } from 'd3';
import { readCbf } from '../formats/cbf/read.ts';
import { writeCbf } from '../formats/cbf/write.ts';
import { atlas, clarabelBytes } from '../library/assets.ts';
import { settingFor, type Example } from '../solve/gallery/example.ts';
import { GALLERY } from '../solve/gallery/index.ts';
import type { Report } from '../solve/report.ts';
import { solveProblem, type SolveOptions } from '../solve/solve.ts';
import { loadClarabel } from '../solve/solvers/clarabel.ts';
import { range } from '../solve/vectors.ts';
import { decompose } from '../strategies/decompose.ts';
import { portfolio } from '../testing/portfolio.ts';
import { sliderValue } from '../testing/slider.ts';
import type { Figure } from './figure.ts';

/** CBLIB's own instance, which is not ours to ship. It is measured too where it lies beside the project. */
const REAL_FILE = '../shared/acceptance/cases/problems/HMCR-n20-m400.cbf';
const SCENARIOS = 400;
const SLIDER_POSITIONS = 10;
const REPEATS = 7;
const GROWTH_ROUNDS = 5;
const PLAYED = { alpha: [13n, 3n, 14n, 21n, 5n, 18n], base: 'norm' } as const;

const towerFor: SolveOptions['towerFor'] = (alpha, base) => decompose(alpha, { base, steps: 20 }, atlas).game;

/** The time of a solve that failed would mean nothing. */
function checked(report: Report): Report {
  if (report.status === 'optimal' || report.status === 'infeasible') return report;
  throw new Error(`A benchmark problem came back as ${report.status}.`);
}

/**
 * The slowest position of the first slider. As in the page, the tower is at hand, the traced solver goes first,
 * and the direct check follows.
 */
function sliderMilliseconds(example: Example): number {
  const [field] = example.fields(PLAYED.alpha);
  const times = range(0, SLIDER_POSITIONS).map((position) => {
    const edits = { [field.key]: sliderValue(field, position / (SLIDER_POSITIONS - 1)) };
    const setting = settingFor(example, edits, PLAYED);
    const game = towerFor(setting.alpha, setting.base, 0);
    const options = { towerFor: () => game, solvers: ['traced', 'clarabel'], direct: true } as const;
    return median(
      range(0, REPEATS).map(() => {
        const started = performance.now();
        checked(solveProblem(example.build(setting), options));
        return performance.now() - started;
      }),
    )!;
  });
  return Math.max(...times);
}

/** In milliseconds, from text to duals. Our own time is all that is not spent in Clarabel. */
function timedSolve(text: string): { whole: number; own: number } {
  const started = performance.now();
  const report = checked(solveProblem(readCbf(text).problem, { towerFor, solvers: ['clarabel'] }));
  const whole = performance.now() - started;
  return { whole, own: whole - report.milliseconds.solver };
}

/** Medians, after as many runs again to warm up. */
function fileFigures(name: string, text: string): Figure[] {
  const runs = range(0, 2 * REPEATS)
    .map(() => timedSolve(text))
    .slice(REPEATS);
  const ratios = runs.map(({ whole, own }) => own / (whole - own));
  return [
    {
      name: `${name}, from text to duals`,
      value: median(runs, ({ whole }) => whole)!,
      unit: 'ms',
      limit: 1500,
    },
    { name: `${name}, our own time over Clarabel's`, value: median(ratios)!, unit: '×', limit: 1 },
  ];
}

/** Ten small solves and one large take turns, so that both meet the same machine and their share of collections. */
function growth(usual: string, tenfold: string): number {
  const ratios = range(0, GROWTH_ROUNDS).map(() => {
    const small = range(0, 10).reduce((total) => total + timedSolve(usual).own / 10, 0);
    return timedSolve(tenfold).own / small;
  });
  return median(ratios)!;
}

export async function benchSolving(): Promise<Figure[]> {
  loadClarabel(clarabelBytes());
  const slowest = Math.max(...GALLERY.map(sliderMilliseconds));
  const [usual, tenfold] = [SCENARIOS, 10 * SCENARIOS].map((size) => writeCbf(portfolio(size)));
  return [
    { name: 'The slowest gallery problem, solved again and checked', value: slowest, unit: 'ms', limit: 50 },
    ...fileFigures('A portfolio with 400 power cones', usual),
    ...(existsSync(REAL_FILE) ? fileFigures('HMCR-n20-m400', readFileSync(REAL_FILE, 'utf8')) : []),
    {
      name: 'Growth of our own time at ten times that size',
      value: growth(usual, tenfold),
      unit: '×',
      limit: 15,
    },
  ];
}
