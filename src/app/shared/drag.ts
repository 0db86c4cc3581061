import type { PointerEvent } from 'react';

/** Handlers that report the pointer from the press to the release, for a mouse, a pen and a finger alike. */
export function dragHandlers<T extends Element>(onDrag: (event: PointerEvent<T>) => void) {
  return {
    onPointerDown(event: PointerEvent<T>) {
      event.currentTarget.setPointerCapture(event.pointerId);
      onDrag(event);
    },
    onPointerMove(event: PointerEvent<T>) {
      if (event.currentTarget.hasPointerCapture(event.pointerId)) onDrag(event);
    },
  };
}
