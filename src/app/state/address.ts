// Keeps the address and the position in step, both ways.
import { orRefusal, InputError } from '../../cone/input-error.ts';
import { writeLink } from '../../game/link.ts';
import { asksToEmbed, hasPosition, readShowing, withShowing, type Showing } from '../../game/talk/showing.ts';
import { Allowance } from '../shared/allowance.ts';
import { amend, commit, useGame } from './game.ts';
import { currentLink, openLink, parseLink } from './links.ts';
import { warn } from './notices.ts';
import { usePlace, useScreen } from './place.ts';
import { recall, store } from './storage.ts';
import { closeTalk, currentShowing, restoreTalk, useTalk } from './talk.ts';

/** Browsers refuse longer addresses. Beyond this, the moves are kept in the entry of the history. */
const LONGEST_ADDRESS = 500_000;
/** Safari throws after 100 writes to the history in 30 s. These allow 90. */
const WRITES_AT_ONCE = 30;
const WRITE_MILLISECONDS = 500;

const allowance = new Allowance(WRITES_AT_ONCE, WRITE_MILLISECONDS);

let subject = '';
let written = '';
let isPending = false;
/** The talks that are being unpacked. Until they are, the address knows more than the stores. */
let unpacking = 0;

/** Back and Forward move between subjects, and undo between moves. */
function subjectOf(): string {
  const { alpha, base, level, challenge } = useGame.getState().position;
  const { view, problem, model, file, note } = usePlace.getState();
  const posed = file ?? (model === undefined ? problem : 'model');
  return [view, posed, note, base, level, challenge?.task, alpha, useTalk.getState().scene].join(' ');
}

function write(mayPush: boolean): void {
  if (unpacking > 0 || useScreen.getState().isEmbedded) return;
  const link = currentLink();
  const { position, change } = useGame.getState();
  const isAmended = change === 'amended';
  const isLong = link.length > LONGEST_ADDRESS;
  const bare = { position: { ...position, moves: [], challenge: undefined }, at: 0 };
  const shortened = isLong ? writeLink({ ...bare, ...usePlace.getState() }) : link;
  const hash = `#${withShowing(shortened, currentShowing())}`;
  const isNew =
    mayPush && subjectOf() !== subject && !(isAmended && subject.startsWith(`${usePlace.getState().view} `));
  if (link !== written || hash !== location.hash) {
    if (!isLong) store('position', link);
    allowance.spend();
    try {
      history[isNew ? 'pushState' : 'replaceState'](isLong ? link : null, '', hash);
    } catch {
      // Refused all the same. The address must not stay behind.
      setTimeout(writeAddress, WRITE_MILLISECONDS);
      return;
    }
  }
  subject = subjectOf();
  written = link;
}

export function writeAddress(): void {
  if (isPending) return;
  isPending = true;
  const flush = () => {
    isPending = false;
    write(true);
  };
  const delay = allowance.delay();
  // One action may change several stores, and makes one entry.
  if (delay === 0) queueMicrotask(flush);
  else setTimeout(flush, delay);
}

function followShowing(showing: Showing): void {
  const { isPresenting, isEmbedded, key } = showing;
  useScreen.setState({ isPresenting, isEmbedded });
  if (key === undefined) return closeTalk();
  unpacking++;
  void restoreTalk(key, showing, hasPosition(location.hash)).finally(() => {
    unpacking--;
    write(false);
  });
}

/** False if the address is damaged. */
function openAddress(apply: typeof commit): boolean {
  const fault = orRefusal(() => {
    const link = parseLink(typeof history.state === 'string' ? history.state : location.hash);
    const showing = readShowing(location.hash);
    void openLink(link, apply);
    followShowing(showing);
  });
  if (fault instanceof InputError) warn(fault);
  return !(fault instanceof InputError);
}

/** On arrival: the address, or else the position of the last visit. */
export function openFirstAddress(): void {
  // First, so that not even a damaged link touches the storage or the history from a frame.
  useScreen.setState({ isEmbedded: asksToEmbed(location.hash) });
  const isOpened = location.hash.length > 1 && openAddress(amend);
  const last = isOpened ? undefined : recall('position', parseLink);
  if (last) void openLink(last, amend);
  write(false);
}

/** After Back, Forward or an edit of the address. */
export function openChangedAddress(): void {
  if (location.hash.length > 1) openAddress(commit);
  write(false);
}
