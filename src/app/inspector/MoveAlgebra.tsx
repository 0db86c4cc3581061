import { counted } from '../../cone/counted.ts';
import { algebraOf, midpointAlgebra } from '../../drawing/algebra.ts';
import { statusOf, type Status } from '../../tower/leaves.ts';
import type { Cone, Tower } from '../../tower/tower.ts';
import { Glossed } from '../shared/Glossed.tsx';
import { Tex } from '../shared/Tex.tsx';
import { usePosition } from '../state/game.ts';
import { usePicture } from '../state/place.ts';

const REMARKS: Partial<Record<Status, string>> = {
  open: 'open',
  finished: '✓ finished',
  linear: '✓ linear',
  shared: '✓ there already',
};

/** The algebra of the move that was played on this cone. */
export function MoveAlgebra({ tower, cone }: { tower: Tower; cone: Cone }) {
  const { goal } = usePosition();
  const asMidpoint = usePicture() === 'points' ? midpointAlgebra(tower, cone) : undefined;
  const { lines, omitted, reason } = asMidpoint ?? algebraOf(tower, cone);
  return (
    <div className="algebra" data-testid="algebra">
      <ul>
        {lines.map(({ unreduced, tex, cone: made }, i) => {
          const status = made && statusOf(made, goal);
          return (
            <li key={i}>
              <span>
                {unreduced && <Tex>{`${unreduced} \\;\\Leftrightarrow`}</Tex>} <Tex>{tex}</Tex>
              </span>
              {status && <small className={status === 'open' ? '' : 'good'}>{REMARKS[status]}</small>}
            </li>
          );
        })}
      </ul>
      <small>
        {omitted > 0 && `And ${counted(omitted, 'more cone')}. `}
        <Glossed>{reason}</Glossed>
      </small>
    </div>
  );
}
