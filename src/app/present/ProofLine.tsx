import { sum } from 'd3';
import { useEffect } from 'react';
import { counted } from '../../cone/counted.ts';
import { ruledOutBy } from '../../minimality/lower-bound.ts';
import { usePosition } from '../state/game.ts';
import { isProved, usePar } from '../state/par.ts';
import { startProof, stopProof, useProof } from '../state/proof.ts';

/** Runs the proof for as long as it is shown, afresh, since an audience is to see it happen. */
export function ProofLine({ isLast }: { isLast: boolean }) {
  const par = usePar(usePosition());
  const { work, progress, bound } = useProof();
  useEffect(() => {
    void startProof({ afresh: true });
    return stopProof;
  }, []);
  const searches = bound ? ruledOutBy(bound) : [];
  const graphs = counted(
    sum(searches, (search) => search.graphs),
    'graph',
  );
  const sizes = searches.map(({ cones }) => cones).join(' or ');
  const ruledOut = sizes && `${graphs} tried: no tower has ${sizes} cones. `;
  if (work || !par) {
    return (
      <>
        {ruledOut}
        {progress ? `Trying ${progress.cones}: ` : 'Starting the proof…'}
        {progress && <progress aria-label="The proof" value={progress.fraction} />}{' '}
        {progress && <span className="figures graphs">{counted(progress.graphs, 'graph')}</span>}
      </>
    );
  }
  return (
    <>
      {ruledOut}
      {isProved(par) ? (
        <strong className="good">The minimum is {counted(par.count, 'cone')}: proved.</strong>
      ) : (
        `At least ${counted(par.bound.cones, 'cone')} are needed, and ${par.count} will do.`
      )}{' '}
      {isLast && 'The end.'}
    </>
  );
}
