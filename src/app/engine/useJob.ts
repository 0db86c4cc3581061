import { useEffect, useEffectEvent, useState } from 'react';
import { messageOf } from '../../cone/input-error.ts';
import type { Job, JobState } from '../shared/job.ts';
import type { Engine, Lane } from './lanes.ts';

export interface JobContext<T> {
  readonly signal: AbortSignal;
  /** Shows how far the job has come, and what it has so far. */
  report(message: string, partial?: T): void;
}

const following = <T>(earlier?: JobState<T>): JobState<T> => ({
  status: 'running',
  previous: earlier?.value ?? earlier?.previous,
});

/** Runs a job in a worker whenever `key` changes. Its value always belongs to the present key. */
export function useJob<T>(
  lane: Lane,
  key: string,
  job: (engine: Engine, context: JobContext<T>) => Promise<T>,
): Job<T> {
  const [state, setState] = useState<JobState<T> & { run: string }>();
  const [tries, setTries] = useState(0);
  const [cancelled, setCancelled] = useState<string>();
  const run = `${tries} ${key}`;
  const isCancelled = cancelled === run;
  if (cancelled !== undefined && !isCancelled) setCancelled(undefined);

  const start = useEffectEvent((signal: AbortSignal) => {
    // Reports travel on a channel of their own, and one may arrive after the result.
    let hasEnded = false;
    const update = (next: JobState<T>) => {
      if (signal.aborted || hasEnded) return;
      hasEnded = next.status !== 'running';
      setState((old) => ({ ...(old?.run === run ? old : following(old)), ...next, run }));
    };
    const report = (message: string, value?: T) =>
      update({ status: 'running', message, ...(value !== undefined && { value }) });
    lane
      .run((engine) => job(engine, { signal, report }), signal)
      .then(
        (value) => update({ status: 'done', value }),
        (error) => update({ status: 'failed', message: messageOf(error) }),
      );
  });
  useEffect(() => {
    if (isCancelled) return;
    const controller = new AbortController();
    start(controller.signal);
    return () => controller.abort();
  }, [run, isCancelled]);

  return {
    ...(state?.run === run ? state : following(state)),
    ...(isCancelled && { status: 'cancelled' }),
    cancel: () => setCancelled(run),
    retry: () => setTries(tries + 1),
  };
}
