import { conesText } from '../../formats/decomposition.ts';
import { score } from '../../tower/leaves.ts';
import { usePosition, useTower } from '../state/game.ts';
import { usePar } from '../state/par.ts';
import { useIsProofToCome } from '../state/talk.ts';
import { useIsWon } from '../state/verification.ts';

/** The size of a finished tower. Par is left out, since it would give the ending away. */
export function Count() {
  const count = score(useTower());
  const par = usePar(usePosition());
  const isWon = useIsWon();
  const isProofToCome = useIsProofToCome();
  if (!isWon) return null;
  return (
    <p className="count figures" data-testid="score">
      <strong>{conesText(count)}</strong>
      {par?.bound.cones === count && !isProofToCome && <span className="good">, proved minimal</span>}
    </p>
  );
}
