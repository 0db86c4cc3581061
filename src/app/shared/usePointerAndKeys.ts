import { useRef, type KeyboardEvent, type MouseEvent, type PointerEvent } from 'react';

/** One press of an arrow key, in the directions of the screen: y grows downwards. */
export interface Step {
  readonly x: -1 | 0 | 1;
  readonly y: -1 | 0 | 1;
}

const STEPS: Record<string, Step> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** In pixels. A press that has moved further is a drag, and no click. */
const CLICK_DISTANCE = 5;

interface Actions<T> {
  /** From the press to the release, for a mouse, a pen and a finger alike. */
  onDrag?(event: PointerEvent<T>): void;
  /** The pointer moves over the element, or has left it. */
  onHover?(event: PointerEvent<T> | undefined): void;
  onClick?(event: MouseEvent<T>): void;
  onStep?(step: Step): void;
  /** Other keys, by their names in KeyboardEvent.key: `{ Enter: choose, ' ': choose }`. */
  readonly keys?: Readonly<Record<string, ((event: KeyboardEvent<T>) => void) | undefined>>;
}

/** The handlers of an element that is worked by pointer and by keyboard. The page's shortcuts skip a key that it takes. */
export function usePointerAndKeys<T extends Element>({ onDrag, onHover, onClick, onStep, keys }: Actions<T>) {
  const press = useRef({ x: 0, y: 0 });
  return {
    onPointerDown(event: PointerEvent<T>) {
      press.current = { x: event.clientX, y: event.clientY };
      if (!onDrag) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      onDrag(event);
    },
    onPointerMove(event: PointerEvent<T>) {
      if (event.currentTarget.hasPointerCapture(event.pointerId) && onDrag) onDrag(event);
      else onHover?.(event);
    },
    onPointerLeave: () => onHover?.(undefined),
    onClick(event: MouseEvent<T>) {
      const moved = Math.hypot(event.clientX - press.current.x, event.clientY - press.current.y);
      if (!onDrag || moved <= CLICK_DISTANCE) onClick?.(event);
    },
    onKeyDown(event: KeyboardEvent<T>) {
      if (event.altKey || event.ctrlKey || event.metaKey) return;
      const step = STEPS[event.key];
      const action = step && onStep ? () => onStep(step) : keys?.[event.key];
      if (!action) return;
      event.preventDefault();
      action(event);
    },
  };
}
