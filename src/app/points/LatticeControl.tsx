import { Minus, Plus } from 'lucide-react';
import { FINEST, stepsOf } from '../../game/midpoint/lattice.ts';
import type { Cone, Tower } from '../../tower/tower.ts';
import { IconButton } from '../shared/IconButton.tsx';
import { setFineness, useFineness } from '../state/aim.ts';

const LONGEST_NUMBER = 6;

export function LatticeControl({ tower, cone }: { tower: Tower; cone?: Cone }) {
  const fineness = useFineness(tower);
  const steps = String(stepsOf(tower, cone, fineness));
  return (
    <span className="lattice-control" role="group" aria-label="Grid">
      <IconButton
        icon={Minus}
        label="Coarser grid"
        disabled={fineness === 1}
        onClick={() => setFineness(tower, fineness - 1)}
      />
      <span className="quiet figures">
        grid {steps.length > LONGEST_NUMBER ? `×${fineness}` : `1/${steps}`}
      </span>
      <IconButton
        icon={Plus}
        label="Finer grid"
        disabled={fineness === FINEST}
        onClick={() => setFineness(tower, fineness + 1)}
      />
    </span>
  );
}
