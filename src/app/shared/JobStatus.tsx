import type { Job } from './job.ts';

/** Progress with a way to cancel, or what went wrong with a way to try again. */
export function JobStatus({ job, doing }: { job: Job<unknown>; doing: string }) {
  if (job.status === 'done') return null;
  if (job.status === 'running') {
    return (
      <p className="row progress">
        <span className="spinner" aria-hidden />
        <span>{job.message ?? doing}…</span>
        <button type="button" onClick={job.cancel}>
          Cancel
        </button>
      </p>
    );
  }
  const hasFailed = job.status === 'failed';
  return (
    <p className="row" role={hasFailed ? 'alert' : 'status'}>
      <span className={hasFailed ? 'fault' : ''}>{hasFailed ? job.message : 'Cancelled.'}</span>
      <button type="button" onClick={job.retry}>
        Try again
      </button>
    </p>
  );
}
