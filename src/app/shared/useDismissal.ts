import { useEffect, useEffectEvent, useRef } from 'react';

/** Closes a panel on Escape, and when the pointer or the focus goes elsewhere. */
export function useDismissal<T extends HTMLElement>(isOpen: boolean, close: (byEscape: boolean) => void) {
  const ref = useRef<T>(null);
  const onEvent = useEffectEvent((event: Event) => {
    if (event instanceof KeyboardEvent) {
      if (event.key === 'Escape') close(true);
    } else if (!ref.current?.contains(event.target as Node)) close(false);
  });
  useEffect(() => {
    if (!isOpen) return;
    const controller = new AbortController();
    for (const type of ['pointerdown', 'focusin', 'keydown'])
      document.addEventListener(type, (event) => onEvent(event), {
        signal: controller.signal,
        capture: true,
      });
    return () => controller.abort();
  }, [isOpen]);
  return ref;
}
