import { median, randomInt, randomLcg, range } from 'd3';
import type { Weights } from '../cone/weights.ts';
import { atlas } from '../library/assets.ts';
import { DEFAULT_TIME } from '../strategies/best/search.ts';
import { BEST } from '../strategies/index.ts';
import { decompose } from '../strategies/decompose.ts';
import { powersOfTwo } from '../strategies/powers-of-two.ts';
import { subsetSum } from '../strategies/subset-sum.ts';
import { partitionsInThree } from './counts.ts';
import type { Figure, Parts } from './figure.ts';

const TALK = [13n, 3n, 14n, 21n, 5n, 18n];
const MAX_MEGABYTES = 500;
/** After the search stops, its tower is still to be built and verified. */
const TIME_TO_BUILD = 0.15 * DEFAULT_TIME;

const count = (alpha: Weights, strategy: string = BEST.name): number =>
  decompose(alpha, { base: 'simple', strategy }, atlas).count;

function randomAlpha(k: number): Weights {
  const weight = randomInt.source(randomLcg(0.5))(1, 1001);
  return Array.from({ length: k }, () => BigInt(weight()));
}

function milliseconds(job: () => unknown): number {
  const start = performance.now();
  job();
  return performance.now() - start;
}

const medianTime = (job: () => unknown): number => median(range(5), () => milliseconds(job))!;

/** The most that the whole process has held so far, so it can only overstate. */
const peakMemory = (name: string): Figure => ({
  name: `${name}: peak memory`,
  value: process.resourceUsage().maxRSS / 1024,
  unit: 'MB',
  limit: MAX_MEGABYTES,
});

const timeFigure = (name: string, value: number, limit: number): Figure => ({
  name,
  value,
  unit: 'ms',
  limit,
});

function fixedStrategies(): Figure[] {
  const [hundred, thousand] = [100, 1000].map(randomAlpha);
  return [powersOfTwo, subsetSum].flatMap(({ name, title }) => [
    timeFigure(
      `${title}, k = 100`,
      medianTime(() => count(hundred, name)),
      100,
    ),
    timeFigure(
      `${title}, k = 1,000`,
      medianTime(() => count(thousand, name)),
      3000,
    ),
    peakMemory(`${title}, k = 1,000`),
  ]);
}

function fromTheAtlas(): Figure[] {
  atlas();
  const times = partitionsInThree(83).map((alpha) => medianTime(() => count(alpha)));
  return [timeFigure(`An answer from the atlas, slowest of ${times.length}`, Math.max(...times), 20)];
}

function bySearch(): Figure[] {
  return [
    { name: `(${TALK.join()}) within 1 s`, value: count(TALK), unit: 'cones', limit: 11 },
    timeFigure(
      'Best, k = 100, given 1 s',
      milliseconds(() => count(randomAlpha(100))),
      DEFAULT_TIME + TIME_TO_BUILD,
    ),
    peakMemory('Best, k = 100'),
  ];
}

/** Each time runs from α to a verified tower. */
export const STRATEGY_PARTS: Parts = { fixed: fixedStrategies, atlas: fromTheAtlas, search: bySearch };
