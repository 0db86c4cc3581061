import type { ReactNode } from 'react';
import type { Job } from '../shared/job.ts';
import { JobStatus } from '../shared/JobStatus.tsx';

/** A chart with the state of its measurement laid over it, where it is seen without scrolling. */
export function Measuring({ job, children }: { job: Job<unknown>; children: ReactNode }) {
  return (
    <div className="measuring" aria-busy={job.status === 'running'}>
      {children}
      <JobStatus job={job} doing="Measuring" />
    </div>
  );
}
