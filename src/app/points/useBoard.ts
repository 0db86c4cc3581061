import { useMemo } from 'react';
import { marginOf } from '../../drawing/points/drawing.ts';
import { frameIn } from '../../drawing/points/frame.ts';
import { spotsOf } from '../../drawing/points/spots.ts';
import { markedChoices } from '../../game/midpoint/choices.ts';
import { stepsOf } from '../../game/midpoint/lattice.ts';
import { resolve } from '../../tower/tower.ts';
import { useFineness } from '../state/aim.ts';
import { selectedCone, useGame, usePosition, useTower } from '../state/game.ts';
import { isOpen, type Board } from './board.ts';

/** The position on the screen, laid out in a box of this size. */
export function useBoard(width: number, height: number): Board {
  const tower = useTower();
  const { goal } = usePosition();
  const id = useGame(selectedCone);
  const fineness = useFineness(tower);
  return useMemo(() => {
    const frame = frameIn(tower.alpha, width, height, marginOf(tower));
    const spots = spotsOf(tower, frame);
    // A cone that has been rewritten still has its point: that of its base.
    const selected = spots.find(({ variable }) => variable === resolve(tower, tower.cones[id].base));
    const cone = selected && isOpen(selected, goal) ? selected.cone : undefined;
    const steps = stepsOf(tower, cone, fineness);
    const marked = cone ? markedChoices(tower, cone, steps) : [];
    return { tower, goal, frame, spots, steps, selected, cone, marked };
  }, [tower, goal, id, fineness, width, height]);
}
