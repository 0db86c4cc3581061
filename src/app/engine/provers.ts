import { wrap } from 'comlink';
import type { RemoteProver } from '../../minimality/proof/census.ts';
// Inlined, because a page opened from a file may not load a worker by address.
import ProverWorker from './prover-worker.ts?worker&inline';

/** Runs a job with a prover on each core, and ends them all when it ends, fails or is aborted. */
export async function withProvers(
  job: (provers: RemoteProver[]) => Promise<void>,
  signal: AbortSignal,
): Promise<void> {
  signal.throwIfAborted();
  const workers = Array.from({ length: navigator.hardwareConcurrency || 2 }, () => new ProverWorker());
  const stopped = new Promise<never>((_, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason));
    for (const worker of workers) {
      worker.addEventListener('error', (event) => {
        event.preventDefault();
        reject(new Error(`A worker of the proof failed. ${event.message ?? ''}`));
      });
    }
  });
  try {
    await Promise.race([job(workers.map((worker) => wrap<RemoteProver>(worker))), stopped]);
  } finally {
    for (const worker of workers) worker.terminate();
  }
}
