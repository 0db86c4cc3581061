import { useLayoutEffect, useRef, type FocusEvent } from 'react';

/** A move removes the control that made it. The focus goes to its successor, or else to the panel. */
export function useKeptFocus() {
  const last = useRef<{ control: Element; panel: HTMLElement }>(undefined);
  useLayoutEffect(() => {
    if (!last.current || last.current.control.isConnected) return;
    const { control, panel } = last.current;
    last.current = undefined;
    if (document.activeElement !== document.body) return;
    (document.getElementById(control.id) ?? panel).focus({ preventScroll: true });
  });
  return {
    onFocus: ({ target, currentTarget }: FocusEvent<HTMLElement>) =>
      (last.current = { control: target, panel: currentTarget }),
  };
}
