// No tower is shown as won before the verifier has passed it.
import { create } from 'zustand';
import { messageOf } from '../../cone/input-error.ts';
import { gameAt } from '../../game/position.ts';
import { openCones } from '../../tower/leaves.ts';
import type { Goal, Tower } from '../../tower/tower.ts';
import { faultInTower } from '../../tower/verify.ts';
import { lanes } from '../engine/lanes.ts';
import { toWire } from '../engine/wire.ts';
import { towerOf, useGame } from './game.ts';

/** A tower of more cards than this is verified in a worker. */
const MOST_VERIFIED_AT_ONCE = 100;

interface Verification {
  readonly tower?: Tower;
  readonly goal?: Goal;
  /** Faulty: the verifier refused the tower. Interrupted: its worker failed, so nothing is known. */
  readonly state: 'open' | 'checking' | 'won' | 'faulty' | 'interrupted';
  /** Why it is faulty or interrupted. */
  readonly cause?: string;
}

export const useVerification = create<Verification>(() => ({ state: 'open' }));

export const useIsWon = (): boolean => useVerification(({ state }) => state === 'won');

const conclude = (fault: string | undefined): void =>
  useVerification.setState({ state: fault ? 'faulty' : 'won', cause: fault });

let controller = new AbortController();

/** Verifies the tower on the screen, if it is finished. */
export function verifyTower(): void {
  const moment = useGame.getState();
  const tower = towerOf(moment);
  const { goal } = moment.position;
  const old = useVerification.getState();
  if (old.tower === tower && old.goal === goal && old.state !== 'interrupted') return;
  controller.abort();
  controller = new AbortController();
  const { signal } = controller;
  const isOpen = openCones(tower, goal).length > 0;
  useVerification.setState({ tower, goal, state: isOpen ? 'open' : 'checking' }, true);
  if (isOpen) return;
  if (tower.cones.length <= MOST_VERIFIED_AT_ONCE) return conclude(faultInTower(tower, goal));
  lanes.chores
    .run((engine) => engine.findFault(toWire(gameAt(moment)), goal), signal)
    .then(conclude, (error) => {
      if (!signal.aborted) useVerification.setState({ state: 'interrupted', cause: messageOf(error) });
    });
}
