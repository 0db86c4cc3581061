// The visitor's own talks, kept in the browser. The first is the one being written.
import { create } from 'zustand';
import { shortTuple } from '../../game/describe.ts';
import { checkLimits, readShelf, readTalk, writeShelf, writeTalk } from '../../game/talk/file.ts';
import { MAX_TITLE, type Scene, type Talk } from '../../game/talk/talk.ts';
import { useGame } from './game.ts';
import { currentLink, parseLink } from './links.ts';
import { showDialog, usePlace } from './place.ts';
import { recall, store } from './storage.ts';

export const EMPTY_TALK: Talk = { title: '', scenes: [] };

interface Shelf {
  readonly talks: readonly Talk[];
  /** The scene that was just added, whose title is to be typed next. */
  readonly added?: Scene;
}

export const useShelf = create<Shelf>(() => ({ talks: [] }));

/** The text that this tab last read or wrote. Any other comes from another tab. */
let seen: string | undefined;

export function refreshShelf(): void {
  recall('talks', (text) => {
    if (text !== seen) useShelf.setState({ talks: readShelf(text) });
    seen = text;
  });
}

function change(edit: (talks: readonly Talk[]) => readonly Talk[]): void {
  refreshShelf();
  const talks = edit(useShelf.getState().talks);
  const text = writeShelf(talks);
  useShelf.setState({ talks });
  store('talks', text);
  // If the write was refused, the older text must not come back over this edit.
  seen = recall('talks', (stored) => stored);
}

/** An edit past a limit throws an InputError, and changes nothing. */
export function editTalk(edit: (talk: Talk) => Talk): void {
  change(([first = EMPTY_TALK, ...others]) => {
    const edited = edit(first);
    checkLimits(edited);
    return [edited, ...others];
  });
}

/** Makes this the talk being written. The one that was stays on the shelf, unless it is empty. */
export function shelve(talk: Talk): void {
  const text = writeTalk(talk);
  change((talks) => [talk, ...talks.filter((other) => other.scenes.length > 0 && writeTalk(other) !== text)]);
}

export const discardTalk = (): void => change((talks) => talks.slice(1));

function titleOfScreen(): string {
  const { view } = usePlace.getState();
  const alpha = `α = ${shortTuple(useGame.getState().position.alpha)}`;
  const heading = document.querySelector('main h2')?.textContent;
  const titles = {
    play: alpha,
    compare: `Strategies for ${alpha}`,
    solve: 'The duals',
    learn: heading ?? '',
  };
  return titles[view].slice(0, MAX_TITLE);
}

export function addScene(): void {
  const { view } = usePlace.getState();
  const hasMoves = useGame.getState().position.moves.length > 0;
  const steps = view === 'solve' || (view === 'play' && hasMoves);
  const added: Scene = { title: titleOfScreen(), caption: '', link: currentLink(), steps, proves: false };
  editTalk((talk) => ({ ...talk, scenes: [...talk.scenes, added] }));
  useShelf.setState({ added });
  showDialog('talk');
}

export function openTalkFile(text: string): void {
  shelve(readTalk(text, parseLink));
  showDialog('talk');
}
