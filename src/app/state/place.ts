import { create } from 'zustand';
import type { Place, View } from '../../game/link.ts';

export const usePlace = create<Place>(() => ({ view: 'play' }));

export const showView = (view: View): void => usePlace.setState({ view, note: undefined });

export type DialogName = 'export' | 'shortcuts';

/** What is on the screen, but in no link. */
interface Screen {
  readonly dialog?: DialogName;
  readonly isPresenting: boolean;
  /** The scene of the tour, while it runs. */
  readonly scene?: number;
}

export const useScreen = create<Screen>(() => ({ isPresenting: false }));

export const showDialog = (dialog?: DialogName): void => useScreen.setState({ dialog });
