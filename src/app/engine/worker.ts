import { expose } from 'comlink';
import { onAbort } from '../../solve/solvers/clarabel.ts';
import { locateAssets } from './jobs/assets.ts';
import * as compare from './jobs/compare.ts';
import * as paste from './jobs/paste.ts';
import * as play from './jobs/play.ts';
import * as solve from './jobs/solve.ts';
import { SPENT } from './spent.ts';

const jobs = { locateAssets, ...play, ...paste, ...compare, ...solve };

export type Jobs = typeof jobs;

onAbort(() => postMessage(SPENT));
expose(jobs);
