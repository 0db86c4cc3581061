import { create } from 'zustand';
import type { Picture, Place, View } from '../../game/link.ts';
import { canBeDrawn } from '../../game/midpoint/board.ts';
import type { Position } from '../../game/position.ts';
import { useGame } from './game.ts';

export const usePlace = create<Place>(() => ({ view: 'play' }));

export const showView = (view: View): void => usePlace.setState({ view, note: undefined });

export const showNote = (note?: string): void => usePlace.setState({ view: 'learn', note });

export const showPicture = (picture: Picture): void => usePlace.setState({ picture });

/** The points lie on a segment or in a triangle. */
export const hasPoints = ({ alpha }: Position): boolean => canBeDrawn(alpha);

/** The picture on the stage. Steps stands in for Points while α has none. */
export function usePicture(): Picture {
  const picture = usePlace((place) => place.picture ?? 'steps');
  const canShowPoints = useGame(({ position }) => hasPoints(position));
  return picture === 'points' && !canShowPoints ? 'steps' : picture;
}

export type DialogName = 'export' | 'shortcuts' | 'talk' | 'qr' | 'embed' | 'tower';

/** How the place is shown. */
interface Screen {
  readonly dialog?: DialogName;
  readonly isPresenting: boolean;
  /** The page is a frame in someone else's, and shows only the stage and its stepper. */
  readonly isEmbedded: boolean;
  /** While presenting, the field for an α from the audience is open. */
  readonly isAsking?: boolean;
}

export const useScreen = create<Screen>(() => ({ isPresenting: false, isEmbedded: false }));

export const showDialog = (dialog?: DialogName): void => useScreen.setState({ dialog });
