import type { KeyboardEvent, MouseEvent } from 'react';
import { useScreen } from '../state/place.ts';

/** The cone under the pointer. */
export function coneAt({ target }: MouseEvent): number | undefined {
  const id = (target as Element).closest<SVGElement>('[data-cone]')?.dataset.cone;
  return id === undefined ? undefined : Number(id);
}

/** Whether a key is the picture's to take. In a talk, the arrows are the clicker's. */
export function isForPicture({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  const isClicker = useScreen.getState().isPresenting && key.startsWith('Arrow');
  return !isClicker && !ctrlKey && !metaKey && !altKey;
}
