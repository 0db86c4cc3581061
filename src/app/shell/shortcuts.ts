import { VIEWS } from '../../game/link.ts';
import { advance, retreat, stopPresenting, togglePresenting } from '../present/presenter.ts';
import { redo, undo } from '../state/game.ts';
import { askHint } from '../state/hints.ts';
import { showDialog, showView, usePlace, useScreen } from '../state/place.ts';
import { togglePlayback } from '../state/playback.ts';

export interface Shortcut {
  /** As in KeyboardEvent.key, after "Ctrl+" for Control or Command. */
  readonly keys: readonly string[];
  /** As the list shows them. */
  readonly shown: string;
  readonly does: string;
  /** False if it does not apply just now. */
  run(key: string): unknown;
}

const focus = (selector: string) => () => document.querySelector<HTMLElement>(selector)?.focus();
const inPlay = (action: () => void) => () => usePlace.getState().view === 'play' && action();

const typeAlpha = () =>
  useScreen.getState().isPresenting ? useScreen.setState({ isAsking: true }) : focus('#alpha')();

export const SHORTCUTS: readonly Shortcut[] = [
  { keys: ['ArrowRight', 'PageDown'], shown: '→ PgDn', does: 'Next move, or next dual', run: advance },
  { keys: ['ArrowLeft', 'PageUp'], shown: '← PgUp', does: 'Previous move, or previous dual', run: retreat },
  {
    keys: [' '],
    shown: 'Space',
    does: 'Play or pause; when presenting, next',
    run: () => (useScreen.getState().isPresenting ? advance() : inPlay(togglePlayback)()),
  },
  {
    keys: ['ArrowDown', 'ArrowUp'],
    shown: '↓ ↑',
    does: 'When presenting, next and previous',
    run: (key) => useScreen.getState().isPresenting && (key === 'ArrowDown' ? advance() : retreat()),
  },
  { keys: ['p'], shown: 'P', does: 'Present, full screen', run: togglePresenting },
  {
    keys: ['Escape'],
    shown: 'Esc',
    does: 'Stop presenting. A talk keeps its place',
    run: () => useScreen.getState().isPresenting && stopPresenting(),
  },
  { keys: ['Ctrl+z'], shown: 'Ctrl+Z', does: 'Undo', run: undo },
  { keys: ['Ctrl+Z', 'Ctrl+y'], shown: 'Ctrl+Shift+Z', does: 'Redo', run: redo },
  { keys: ['h'], shown: 'H', does: 'Hint', run: inPlay(askHint) },
  { keys: ['a'], shown: 'A', does: 'Type an α; when presenting, as a detour', run: typeAlpha },
  { keys: ['q'], shown: 'Q', does: 'QR code of this screen', run: () => showDialog('qr') },
  { keys: ['b'], shown: 'B', does: 'Type β for a split of the selected cone', run: focus('#beta') },
  { keys: ['t'], shown: 'T', does: 'Go to the picture', run: focus('[role=tree], #points') },
  {
    keys: ['1', '2', '3', '4'],
    shown: '1 2 3 4',
    does: 'Play, Compare, Solve, Learn',
    run: (key) => showView(VIEWS[Number(key) - 1]),
  },
  { keys: ['e'], shown: 'E', does: 'Export', run: () => showDialog('export') },
  { keys: ['?'], shown: '?', does: 'This list', run: () => showDialog('shortcuts') },
];
