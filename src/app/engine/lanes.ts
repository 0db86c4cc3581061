import type { Remote } from 'comlink';
import { messageOf } from '../../cone/input-error.ts';
import { warn } from '../state/notices.ts';
import type { Jobs } from './worker.ts';

export type Engine = Remote<Jobs>;

/** A cancelled job gets this long to end by itself, since a new worker must load the atlas and the solver again. */
const GRACE = 400;

interface Hand {
  readonly engine: Engine;
  /** Rejects when the worker is dismissed. */
  readonly gone: Promise<never>;
  dismiss(reason: unknown): void;
}

const failure = (cause: string): Error =>
  new Error(`A background worker failed, and has been replaced. ${cause}`);

/** One worker, which takes jobs in turn. It is started on demand, and replaced if it fails or will not stop. */
export class Lane {
  private hand?: Hand;
  private queue: Promise<unknown> = Promise.resolve();
  private isBusy = false;

  /** Rejects if the signal is aborted at any time before the result is in. */
  run<T>(job: (engine: Engine) => Promise<T>, signal = new AbortController().signal): Promise<T> {
    const turn = this.queue.then(() => this.perform(job, signal));
    this.queue = turn.catch(() => {});
    return turn;
  }

  private async perform<T>(job: (engine: Engine) => Promise<T>, signal: AbortSignal): Promise<T> {
    const hand = (this.hand ??= await this.hire());
    signal.throwIfAborted();
    let timer: number | undefined;
    const hurry = () => (timer = window.setTimeout(() => hand.dismiss(signal.reason), GRACE));
    signal.addEventListener('abort', hurry);
    this.isBusy = true;
    try {
      const result = await Promise.race([job(hand.engine), hand.gone]);
      signal.throwIfAborted();
      return result;
    } catch (error) {
      if (signal.aborted || this.hand !== hand || (error as Error).name === 'InputError') throw error;
      hand.dismiss(error);
      throw failure(messageOf(error));
    } finally {
      this.isBusy = false;
      signal.removeEventListener('abort', hurry);
      clearTimeout(timer);
    }
  }

  private async hire(): Promise<Hand> {
    const { worker, engine } = (await import('./start-worker.ts')).startWorker();
    let reject: (reason: unknown) => void;
    const gone = new Promise<never>((_, fail) => (reject = fail));
    gone.catch(() => {});
    const dismiss = (reason: unknown) => {
      worker.terminate();
      if (this.hand?.gone === gone) this.hand = undefined;
      reject(reason);
    };
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      const error = failure(event.message ?? '');
      if (!this.isBusy) warn(error);
      dismiss(error);
    });
    return { engine, gone, dismiss };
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
