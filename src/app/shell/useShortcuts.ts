import { useEffect } from 'react';
import { useScreen } from '../state/place.ts';
import { SHORTCUTS } from './shortcuts.ts';

/** A frame takes only the keys that step it. */
const EMBEDDED_KEYS = ['ArrowRight', 'ArrowLeft'];
const EMBEDDED_TALK_KEYS = [...EMBEDDED_KEYS, 'PageDown', 'PageUp'];

/** Whether the focused control has a use of its own for this key. A clicker's keys get past a slider. */
function isTaken({ target, key }: KeyboardEvent): boolean {
  const matches = (selector: string) => target instanceof Element && target.closest(selector) !== null;
  if (matches('input:not([type]), textarea, [contenteditable], select, [role=menu], dialog')) return true;
  if (key === ' ') return matches('button, input, summary, [role=button]');
  if (key.startsWith('Page')) return !useScreen.getState().isPresenting && matches('input');
  return key.startsWith('Arrow') && matches('input, .tex-display, .scrolls[tabindex]:focus');
}

function nameOf({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent): string {
  const letter = key.length === 1 ? key.toLowerCase() : key;
  return ctrlKey || metaKey ? `Ctrl+${shiftKey ? letter.toUpperCase() : letter}` : letter;
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.altKey || !event.key || isTaken(event)) return;
  const name = nameOf(event);
  const { isEmbedded, isPresenting } = useScreen.getState();
  if (isEmbedded && !(isPresenting ? EMBEDDED_TALK_KEYS : EMBEDDED_KEYS).includes(name)) return;
  const shortcut = SHORTCUTS.find(({ keys }) => keys.includes(name));
  if (shortcut && shortcut.run(name) !== false) event.preventDefault();
}

export function useShortcuts(): void {
  useEffect(() => {
    addEventListener('keydown', onKeyDown, { capture: false });
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
}
