import { hasControl, levelNamed } from '../../game/levels/index.ts';
import type { Control } from '../../game/levels/level.ts';
import { usePosition } from './game.ts';
import { usePlace } from './place.ts';

/** Whether the page has a control. While a level is played, it lacks those that are still to be taught. */
export function useOffers(): (control: Control) => boolean {
  const level = levelNamed(usePosition().level);
  const isPlaying = usePlace(({ view }) => view === 'play');
  return (control) => !isPlaying || hasControl(level, control);
}
