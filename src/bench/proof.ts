// The exhaustive search, on fresh threads as in the page. Each time includes starting them.
import { Worker } from 'node:worker_threads';
import { wrap } from 'comlink';
import nodeEndpoint from 'comlink/dist/umd/node-adapter.js';
import { median } from 'd3';
import type { Weights } from '../cone/weights.ts';
import {
  Census,
  SHARES_PER_PROVER,
  sizeOf,
  takeCensus,
  type RemoteProver,
} from '../minimality/proof/census.ts';
import type { Figure, Parts } from './figure.ts';

const TALK = [13n, 3n, 14n, 21n, 5n, 18n];
const HARDER = [22n, 9n, 29n, 2n, 28n, 10n];
/** Long enough that starting the threads does not count. */
const SLOW = [17n, 19n, 23n, 29n, 31n, 37n];
const REPEATS = 5;
const LEAST_SPEED_UP = 1.6;

async function secondsToRuleOut(alpha: Weights, cones: number, threads: number): Promise<number> {
  const started = performance.now();
  const workers = Array.from({ length: threads }, () => new Worker(new URL('prover.js', import.meta.url)));
  const census = new Census(sizeOf(alpha, 'simple', cones), 1, SHARES_PER_PROVER * threads);
  await takeCensus(
    census,
    workers.map((worker) => wrap<RemoteProver>(nodeEndpoint(worker))),
  );
  const seconds = (performance.now() - started) / 1000;
  await Promise.all(workers.map((worker) => worker.terminate()));
  if (census.count > 0) throw new Error(`(${alpha}) has a tower of ${cones} cones.`);
  return seconds;
}

async function talksExample(): Promise<Figure[]> {
  const times = [];
  while (times.length < REPEATS) times.push(await secondsToRuleOut(TALK, 10, 1));
  return [
    { name: `Ruling out 10 cones for (${TALK}), on one core`, value: median(times)!, unit: 's', limit: 2.5 },
  ];
}

async function elevenCones(): Promise<Figure[]> {
  const value = await secondsToRuleOut(HARDER, 11, 1);
  return [{ name: `Ruling out 11 cones for (${HARDER}), on one core`, value, unit: 's', limit: 60 }];
}

async function twoWorkers(): Promise<Figure[]> {
  const one = await secondsToRuleOut(SLOW, 11, 1);
  const two = await secondsToRuleOut(SLOW, 11, 2);
  return [
    { name: `Ruling out 11 cones for (${SLOW}), on one core`, value: one, unit: 's' },
    {
      name: 'The time of two workers over that of one',
      value: two / one,
      unit: '×',
      limit: 1 / LEAST_SPEED_UP,
    },
  ];
}

export const PROOF_PARTS: Parts = { talk: talksExample, eleven: elevenCones, workers: twoWorkers };
