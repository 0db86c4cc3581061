import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { median } from 'd3';
import { readCbf } from '../formats/cbf/read.ts';
import { writeCbf } from '../formats/cbf/write.ts';
import { readProblem } from '../formats/problem.ts';
import { atlas, clarabelBytes } from '../library/assets.ts';
import { readLets } from '../notation/model/lets.ts';
import type { Example } from '../solve/gallery/example.ts';
import { modelOf } from '../solve/gallery/model.ts';
import { GALLERY } from '../solve/gallery/index.ts';
import type { Report } from '../solve/report.ts';
import { solveProblem, type SolveOptions } from '../solve/solve.ts';
import { loadClarabel } from '../solve/solvers/clarabel.ts';
import { range } from '../solve/vectors.ts';
import { decompose } from '../strategies/decompose.ts';
import { portfolio } from '../testing/portfolio.ts';
import type { Figure, Parts } from './figure.ts';

const SCENARIOS = 400;
const SLIDER_FACTORS = [0.7, 0.9, 1, 1.3, 1.7, 2.2, 3.1];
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
 * The slowest of several values of the first let. As in the page, the model is read again, the tower is at hand, the
 * traced solver goes first, and the direct check follows.
 */
function sliderMilliseconds(example: Example): number {
  const [{ name, value }] = readLets(example.model(PLAYED));
  const times = SLIDER_FACTORS.map((factor) => {
    const numbers = { [name]: Number((factor * value).toPrecision(2)) };
    const shape = { ...PLAYED, alpha: example.alpha?.(numbers) ?? PLAYED.alpha };
    const game = towerFor(shape.alpha, shape.base, 0);
    const options = { towerFor: () => game, solvers: ['traced', 'clarabel'], direct: true } as const;
    return median(
      range(0, REPEATS).map(() => {
        const started = performance.now();
        checked(solveProblem(readProblem(modelOf(example, numbers, shape), { shape }).problem, options));
        return performance.now() - started;
      }),
    )!;
  });
  return Math.max(...times);
}

/** In milliseconds, from text to duals. Our own time is all that is not spent in Clarabel. */
function timedSolve(text: string | Uint8Array): { whole: number; own: number } {
  const started = performance.now();
  const report = checked(solveProblem(readCbf(text).problem, { towerFor, solvers: ['clarabel'] }));
  const whole = performance.now() - started;
  return { whole, own: whole - report.milliseconds.solver };
}

/** Medians, after as many runs again to warm up. */
function fileFigures(name: string, text: string | Uint8Array): Figure[] {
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

function gallery(): Figure[] {
  const value = Math.max(...GALLERY.map(sliderMilliseconds));
  return [{ name: 'The slowest gallery problem, solved again and checked', value, unit: 'ms', limit: 50 }];
}

function tenTimesLarger(): Figure[] {
  const value = growth(writeCbf(portfolio(SCENARIOS)), writeCbf(portfolio(10 * SCENARIOS)));
  return [{ name: 'Growth of our own time, from 400 power cones to 4,000', value, unit: '×', limit: 15 }];
}

const withClarabel = (measure: () => Figure[]) => (): Figure[] => {
  loadClarabel(clarabelBytes());
  return measure();
};

/** A CBF file of the user's own, such as one from CBLIB. */
export const benchFile = (path: string): Figure[] =>
  withClarabel(() => fileFigures(basename(path), readFileSync(path)))();

export const SOLVING_PARTS: Parts = {
  gallery: withClarabel(gallery),
  portfolio: withClarabel(() =>
    fileFigures('A portfolio with 400 power cones', writeCbf(portfolio(SCENARIOS))),
  ),
  growth: withClarabel(tenTimesLarger),
};
