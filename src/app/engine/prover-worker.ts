// One core of a proof. It needs neither the atlas nor the solver, so it is a small worker of its own.
import { expose } from 'comlink';
import { Prover } from '../../minimality/proof/prover.ts';

expose(new Prover());
