import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useMemo } from 'react';
import { create } from 'zustand';
import { counted, grouped } from '../../cone/counted.ts';
import type { Position } from '../../game/position.ts';
import type { Graph } from '../../minimality/graph.ts';
import { wholeTower } from '../../strategies/unfold.ts';
import { newTower } from '../../tower/tower.ts';
import { IconButton } from '../shared/IconButton.tsx';
import { amend, commit, useGame, usePosition } from '../state/game.ts';
import { showView } from '../state/place.ts';
import { listMinimalTowers, useProof } from '../state/proof.ts';

/** The tower of the list that was last put on the screen. It outlives the panel. */
const useShown = create<{ graph?: Graph; position?: Position }>(() => ({}));

/** Paging is one step of undo, and one attempt. */
function show(graph: Graph): void {
  const old = useGame.getState().position;
  const position = { ...old, moves: wholeTower(newTower(old.alpha, old.base), graph).moves };
  (useShown.getState().position === old ? amend : commit)(position);
  useShown.setState({ graph, position });
  showView('play');
}

function Pager({ towers }: { towers: readonly Graph[] }) {
  const position = usePosition();
  const shown = useShown((state) => (state.position === position ? state.graph : undefined));
  const at = useMemo(() => towers.findIndex((tower) => String(tower) === String(shown)), [towers, shown]);
  return (
    <div className="row pager">
      <IconButton
        icon={ChevronLeft}
        label="Previous minimal tower"
        onClick={() => show(towers.at(Math.max(at, 0) - 1)!)}
      />
      <span className="figures" role="status">
        {at < 0 ? 'Page through them' : `Tower ${grouped(at + 1)} of ${grouped(towers.length)}`}
      </span>
      <IconButton
        icon={ChevronRight}
        label="Next minimal tower"
        onClick={() => show(towers[(at + 1) % towers.length])}
      />
    </div>
  );
}

export function MinimalTowers() {
  const { work, listing, progress } = useProof();
  const list = (label: string) => (
    <button type="button" onClick={listMinimalTowers}>
      {label}
    </button>
  );
  if (!listing) return work ? null : list('List all the minimal towers');
  const { towers, isComplete } = listing;
  const ending = isComplete ? 'There is no other.' : 'The list is cut short: there may be more.';
  return (
    <>
      <p>
        <strong>{counted(towers.length, 'minimal tower')}</strong>
        {work ? ' so far.' : `, up to renaming. ${ending}`}
      </p>
      {towers.length > 0 && <Pager towers={towers} />}
      {!work && progress && list('Go on listing')}
    </>
  );
}
