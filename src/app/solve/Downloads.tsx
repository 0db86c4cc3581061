import { Download } from 'lucide-react';
import { lanes } from '../engine/lanes.ts';
import type { SolveRequest } from '../engine/solve-request.ts';
import { download } from '../shared/transfer.ts';
import { warn } from '../state/notices.ts';

export function Downloads({ request }: { request: SolveRequest }) {
  const save = (job: 'solutionFile' | 'loweredFile', name: string) => () =>
    lanes.solve.run((engine) => engine[job](request)).then((text) => download(name, text), warn);
  return (
    <div className="row">
      <button type="button" onClick={save('solutionFile', 'solution.json')}>
        <Download aria-hidden /> Solution
      </button>
      <button
        type="button"
        title="The same problem, with second-order cones only"
        onClick={save('loweredFile', 'lowered.cbf')}
      >
        <Download aria-hidden /> Lowered CBF
      </button>
    </div>
  );
}
