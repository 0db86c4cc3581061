import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { InputError } from '../../cone/input-error.ts';
import { workers } from '../../testing/fake-worker.ts';
import { Lane, onIdleFailure } from './lanes.ts';
import { SPENT } from './spent.ts';

vi.mock('./start-worker.ts', () => import('../../testing/fake-worker.ts'));

beforeEach(() => void (workers.length = 0));
afterEach(() => void vi.useRealTimers());

/** A job that runs until the test ends it. */
async function startJob(lane: Lane, signal?: AbortSignal) {
  const job = vi.fn(() => new Promise<string>((resolve) => (end = resolve)));
  let end: (result: string) => void;
  const outcome = lane.run(job, signal).catch((error: Error) => error);
  await vi.waitFor(() => expect(job).toHaveBeenCalled());
  return { outcome, end: end! };
}

test('a lane starts one worker on demand, and takes its jobs in turn', async () => {
  const lane = new Lane();
  expect(workers).toHaveLength(0);
  const first = await startJob(lane);
  const second = vi.fn(async () => 'second');
  const waiting = lane.run(second);
  expect(await new Lane().run(async () => 'another lane')).toBe('another lane');
  expect(second).not.toHaveBeenCalled();
  first.end('first');
  expect([await first.outcome, await waiting, workers.length]).toEqual(['first', 'second', 2]);
});

test('a job that is cancelled while it waits never runs', async () => {
  const job = vi.fn(async () => {});
  await expect(new Lane().run(job, AbortSignal.abort())).rejects.toThrow(/abort/);
  expect(job).not.toHaveBeenCalled();
});

test('a cancelled job that ends in time gives no result, and keeps its worker', async () => {
  const controller = new AbortController();
  const { outcome, end } = await startJob(new Lane(), controller.signal);
  vi.useFakeTimers();
  controller.abort();
  end('too late');
  expect(await outcome).toBe(controller.signal.reason);
  vi.runAllTimers();
  expect(workers[0].terminate).not.toHaveBeenCalled();
});

test('a cancelled job that will not end loses its worker', async () => {
  const lane = new Lane();
  const controller = new AbortController();
  const { outcome } = await startJob(lane, controller.signal);
  controller.abort();
  expect(await outcome).toBe(controller.signal.reason);
  expect(workers[0].terminate).toHaveBeenCalled();
  expect([await lane.run(async () => 'next'), workers.length]).toEqual(['next', 2]);
});

test('bad input keeps the worker, and any other error replaces it', async () => {
  const lane = new Lane();
  await expect(lane.run(() => Promise.reject(new InputError('α is empty.')))).rejects.toThrow(/^α is empty/);
  expect(workers[0].terminate).not.toHaveBeenCalled();
  await expect(lane.run(() => Promise.reject(new Error('unreachable')))).rejects.toThrow(
    /replaced.*unreachable/,
  );
  expect(workers[0].terminate).toHaveBeenCalled();
  expect([await lane.run(async () => 'next'), workers.length]).toEqual(['next', 2]);
});

test('a worker that is spent finishes its job, and is then replaced', async () => {
  const lane = new Lane();
  const { outcome, end } = await startJob(lane);
  workers[0].dispatchEvent(new MessageEvent('message', { data: SPENT }));
  expect(workers[0].terminate).not.toHaveBeenCalled();
  end('stopped');
  expect(await outcome).toBe('stopped');
  expect(workers[0].terminate).toHaveBeenCalled();
  expect([await lane.run(async () => 'next'), workers.length]).toEqual(['next', 2]);
});

test('a crash is told once: to the job if there is one, and else to the listener', async () => {
  const listener = vi.fn();
  onIdleFailure(listener);
  const lane = new Lane();
  const { outcome } = await startJob(lane);
  workers[0].crash('Out of memory.');
  expect(String(await outcome)).toMatch(/Out of memory/);
  expect(listener).not.toHaveBeenCalled();
  await lane.run(async () => {});
  workers[1].crash('Gone.');
  expect(String(listener.mock.calls)).toMatch(/Gone/);
});
