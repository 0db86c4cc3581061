import { parentPort } from 'node:worker_threads';
import { expose } from 'comlink';
import nodeEndpoint from 'comlink/dist/umd/node-adapter.js';
import { Prover } from '../minimality/proof/prover.ts';

expose(new Prover(), nodeEndpoint(parentPort!));
