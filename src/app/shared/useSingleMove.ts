import { useRef, type MouseEvent } from 'react';

/**
 * A click that changes `subject` puts other controls under the pointer. The handler that this returns, for
 * onClickCapture, keeps the second half of a double click from reaching them.
 */
export function useSingleMove(subject: unknown) {
  const atFirstClick = useRef(subject);
  return (event: MouseEvent) => {
    if (event.detail !== 2) atFirstClick.current = subject;
    else if (atFirstClick.current !== subject) {
      event.preventDefault();
      event.stopPropagation();
    }
  };
}
