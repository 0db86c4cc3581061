import { existsSync, readFileSync } from 'node:fs';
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
const [SLIDER_POSITIONS, REPEATS] = [10, 7];
const PLAYED = { alpha: [13n, 3n, 14n, 21n, 5n, 18n], base: 'norm' } as const;

const towerFor: SolveOptions['towerFor'] = (alpha, base) => decompose(alpha, { base, steps: 20 }, atlas).game;

const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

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
    );
  });
  return Math.max(...times);
}

/** From text to duals, after as many runs again to warm up. Our own time is all that is not spent in Clarabel. */
function fileMilliseconds(text: string, repeats: number): { whole: number; own: number; clarabel: number } {
  const run = () => {
    const started = performance.now();
    const report = checked(solveProblem(readCbf(text).problem, { towerFor, solvers: ['clarabel'] }));
    return { whole: performance.now() - started, clarabel: report.milliseconds.solver };
  };
  const runs = range(0, 2 * repeats)
    .map(run)
    .slice(repeats);
  return {
    whole: median(runs.map(({ whole }) => whole)),
    own: median(runs.map(({ whole, clarabel }) => whole - clarabel)),
    clarabel: median(runs.map(({ clarabel }) => clarabel)),
  };
}

const fileFigures = (
  name: string,
  { whole, own, clarabel }: ReturnType<typeof fileMilliseconds>,
): Figure[] => [
  { name: `${name}, from text to duals`, value: whole, unit: 'ms', limit: 1500 },
  { name: `${name}, our own time over Clarabel's`, value: own / clarabel, unit: '×', limit: 1 },
];

export async function benchSolving(): Promise<Figure[]> {
  loadClarabel(clarabelBytes());
  const slowest = Math.max(...GALLERY.map(sliderMilliseconds));
  const usual = fileMilliseconds(writeCbf(portfolio(SCENARIOS)), REPEATS);
  const real = existsSync(REAL_FILE) && fileMilliseconds(readFileSync(REAL_FILE, 'utf8'), REPEATS);
  const tenfold = fileMilliseconds(writeCbf(portfolio(10 * SCENARIOS)), 3);
  return [
    { name: 'The slowest gallery problem, solved again and checked', value: slowest, unit: 'ms', limit: 50 },
    ...fileFigures('A portfolio with 400 power cones', usual),
    {
      name: 'Growth of our own time at ten times that size',
      value: tenfold.own / usual.own,
      unit: '×',
      limit: 15,
    },
    ...(real ? fileFigures('HMCR-n20-m400', real) : []),
  ];
}
