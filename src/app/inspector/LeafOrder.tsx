import { useMemo, useState } from 'react';
import { counted } from '../../cone/counted.ts';
import { currentLabel } from '../../game/describe.ts';
import { gameAt } from '../../game/position.ts';
import { orderByBlocks, reordered, rowOfLeaves, sharing } from '../../strategies/leaf-order.ts';
import { score } from '../../tower/leaves.ts';
import { resolve, type Cone, type Tower } from '../../tower/tower.ts';
import { Chip } from '../shared/Chip.tsx';
import { allowsHints, revise, pick, play, useGame, usePosition } from '../state/game.ts';

/** The leaves of a tower of variables. Their order decides how many of its cones are twins. */
function LeafOrder({ tower, cone }: { tower: Tower; cone: Cone }) {
  const [held, setHeld] = useState<number>();
  const position = usePosition();
  const shared = useMemo(() => sharing(tower, cone), [tower, cone]);
  const saving = score(tower) - score(shared.tower);
  const arrange = (order: number[]) => {
    const { moves, row } = reordered(gameAt(useGame.getState()), cone, order);
    revise({ ...position, moves });
    pick(row);
  };
  const touch = (leaf: number) => {
    setHeld(held === undefined ? leaf : undefined);
    if (held !== undefined && held !== leaf)
      arrange([...cone.terms.keys()].with(held, leaf).with(leaf, held));
  };
  return (
    <section className="stack" aria-label="The order of the leaves">
      <h3>The order of the leaves</h3>
      <p>Neighbours are paired. Pick two leaves to swap them.</p>
      <div className="leaves">
        {cone.terms.map(({ variable }, leaf) => (
          <button
            key={leaf}
            type="button"
            aria-pressed={held === leaf}
            aria-label={`Leaf ${leaf + 1}, ${currentLabel(tower, variable)}`}
            onClick={() => touch(leaf)}
          >
            <Chip tower={tower} variable={resolve(tower, variable)} />
          </button>
        ))}
      </div>
      <p aria-live="polite">
        In this order, <strong>{counted(saving, 'cone')}</strong> can be shared.
      </p>
      <div className="row">
        <button
          type="button"
          className="primary"
          disabled={saving === 0}
          onClick={() => play(...shared.moves)}
        >
          Share them
        </button>
        {allowsHints(position) && (
          <button type="button" onClick={() => arrange(orderByBlocks(cone))}>
            Order by powers of two
          </button>
        )}
      </div>
    </section>
  );
}

/** Shown for any cone in a tower of variables. In a level it would do the player's work. */
export function LeafOrderOf({ tower, cone }: { tower: Tower; cone: Cone }) {
  const isLevel = usePosition().level !== undefined;
  const row = isLevel ? undefined : rowOfLeaves(tower, cone);
  return row && <LeafOrder tower={tower} cone={row} />;
}
