import { levelNamed } from '../../game/levels/index.ts';
import type { Control } from '../../game/levels/level.ts';
import { usePosition } from '../state/game.ts';

/** Whether the inspector has a control. A level may leave out those that it has not taught. */
export function useOffers(): (control: Control) => boolean {
  const controls = levelNamed(usePosition().level)?.controls;
  return (control) => controls?.includes(control) ?? true;
}
