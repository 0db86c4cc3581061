import type { Remote } from 'comlink';
import { messageOf } from '../../cone/input-error.ts';
import { SPENT } from './spent.ts';
import type { Jobs } from './worker.ts';

export type Engine = Remote<Jobs>;

/** A cancelled job gets this long to end by itself, since a new worker must load the atlas and the solver again. */
const GRACE = 400;

interface RunningWorker {
  readonly engine: Engine;
  /** Rejects when the worker is stopped. */
  readonly stopped: Promise<never>;
  stop(reason?: unknown): void;
  isSpent: boolean;
}

const failure = (cause: string): Error =>
  new Error(`A background worker failed, and has been replaced. ${cause}`);

let reportIdleFailure: (error: Error) => void = () => {};

/** A worker that fails between jobs has no caller to tell. */
export function onIdleFailure(listener: typeof reportIdleFailure): void {
  reportIdleFailure = listener;
}

/** One worker, which takes jobs in turn. It is started on demand, and replaced if it fails, is spent or will not stop. */
export class Lane {
  private running?: RunningWorker;
  private queue: Promise<unknown> = Promise.resolve();
  private isBusy = false;

  /** Rejects if the signal is aborted at any time before the result is in. */
  run<T>(job: (engine: Engine) => Promise<T>, signal = new AbortController().signal): Promise<T> {
    const turn = this.queue.then(() => this.perform(job, signal));
    this.queue = turn.catch(() => {});
    return turn;
  }

  private async perform<T>(job: (engine: Engine) => Promise<T>, signal: AbortSignal): Promise<T> {
    this.running ??= await this.start();
    const worker = this.running;
    signal.throwIfAborted();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const hurry = () => {
      timer = setTimeout(() => worker.stop(signal.reason), GRACE);
    };
    signal.addEventListener('abort', hurry);
    this.isBusy = true;
    try {
      const result = await Promise.race([job(worker.engine), worker.stopped]);
      signal.throwIfAborted();
      return result;
    } catch (error) {
      if (signal.aborted || this.running !== worker || (error as Error).name === 'InputError') throw error;
      worker.stop(error);
      throw failure(messageOf(error));
    } finally {
      this.isBusy = false;
      signal.removeEventListener('abort', hurry);
      clearTimeout(timer);
      if (worker.isSpent) worker.stop();
    }
  }

  private async start(): Promise<RunningWorker> {
    const { worker, engine } = (await import('./start-worker.ts')).startWorker();
    let reject: (reason: unknown) => void;
    const stopped = new Promise<never>((_, fail) => (reject = fail));
    stopped.catch(() => {});
    const stop = (reason?: unknown) => {
      worker.terminate();
      if (this.running?.stopped === stopped) this.running = undefined;
      reject(reason);
    };
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      const error = failure(event.message ?? '');
      if (!this.isBusy) reportIdleFailure(error);
      stop(error);
    });
    const running = { engine, stopped, stop, isSpent: false };
    worker.addEventListener('message', ({ data }) => {
      if (data === SPENT) running.isSpent = true;
    });
    return running;
  }
}

/** Jobs in different lanes do not wait for each other. */
export const lanes = {
  par: new Lane(),
  play: new Lane(),
  solve: new Lane(),
  tables: new Lane(),
  chores: new Lane(),
};
