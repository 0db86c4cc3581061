// Stands in for app/engine/start-worker.ts in unit tests.
import { vi } from 'vitest';

export class FakeWorker extends EventTarget {
  readonly terminate = vi.fn();

  /** As when its script throws outside any job. */
  crash(message: string): void {
    this.dispatchEvent(Object.assign(new Event('error'), { message }));
  }
}

/** In the order in which they were started. */
export const workers: FakeWorker[] = [];

/** A test puts here the jobs that it needs. */
export const engine: Record<string, unknown> = {};

export function startWorker() {
  const worker = new FakeWorker();
  workers.push(worker);
  return { worker, engine };
}
