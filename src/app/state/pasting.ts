import { create } from 'zustand';
import { looksLikeTower } from '../../notation/tower/looks-like-tower.ts';
import { showDialog, useScreen } from './place.ts';

/** The text in the dialog for a pasted tower. */
export const usePasted = create<{ readonly text: string }>(() => ({ text: '' }));

/** Without a text, the dialog shows the one that it had last. */
export function checkTower(text?: string): void {
  if (text !== undefined) usePasted.setState({ text });
  showDialog('tower');
}

/** A tower can be pasted into the α field, or anywhere that takes no text of its own. */
export function takePaste(event: ClipboardEvent): void {
  const { dialog, isEmbedded } = useScreen.getState();
  const field = event.target instanceof Element && event.target.closest('input, textarea, [contenteditable]');
  const takesText = field && !field.matches('#alpha, [type=radio], [type=checkbox], [type=range]');
  const text = event.clipboardData?.getData('text/plain') ?? '';
  if (dialog || isEmbedded || takesText || event.defaultPrevented || !looksLikeTower(text)) return;
  event.preventDefault();
  checkTower(text);
}
