import { grouped } from '../../cone/counted.ts';
import { orRefusal, InputError } from '../../cone/input-error.ts';
import { readSavedGame, writeSavedGame } from '../../game/saved-game.ts';
import type { Moment } from '../../game/position.ts';
import { decodeText } from '../../notation/text.ts';
import { looksLikeTower } from '../../notation/tower/looks-like-tower.ts';
import { MAX_TOWER_TEXT } from '../../notation/tower/written.ts';
import { bytesOf, download } from '../shared/transfer.ts';
import { attemptedPositions, keepLine } from './attempts.ts';
import { copy } from './clipboard.ts';
import { history, restorable, useGame } from './game.ts';
import { addressOf, currentLink, openLink } from './links.ts';
import { inform, warn } from './notices.ts';
import { checkTower } from './pasting.ts';
import { usePlace } from './place.ts';
import { openProblem } from './solving.ts';

/** Mail and chat programs cut links that are longer. */
export const LONGEST_SHARED_LINK = 2000;

export const fileStem = (): string => `tower-${useGame.getState().position.alpha.join('-').slice(0, 40)}`;

export function saveGame(): void {
  const { position, at } = useGame.getState();
  const [past, future] = [history().pastStates, history().futureStates] as Moment[][];
  const present = { position, at, ...usePlace.getState() };
  const text = writeSavedGame({ present, past, future, attempts: attemptedPositions() });
  download(`${fileStem()}.json`, text, 'application/json');
}

export async function copyLink(link = currentLink()): Promise<void> {
  const address = addressOf(link);
  if (address.length <= LONGEST_SHARED_LINK) return copy(address, 'The link');
  const length = grouped(address.length);
  warn(`This link has ${length} characters, which is too long to share safely. A file holds the same game.`, {
    label: 'Save the file',
    run: saveGame,
  });
}

function openGame(text: string): void {
  const { present, past, future, attempts } = readSavedGame(text);
  for (const attempt of attempts) keepLine(attempt);
  const { position, at } = useGame.getState();
  void openLink(present);
  // The game that was on the screen stays within reach of undo, behind the file's own history.
  const before = position.moves.length > 0 ? [{ position, at }] : [];
  useGame.temporal.setState({
    pastStates: [...before, ...past].map(restorable),
    futureStates: future.map(restorable),
  });
}

// "format": "tower-tycoon-talk"
const TALK_FORMAT = /"format"\s*:\s*"tower-tycoon-talk"/;

function towerIn(bytes: Uint8Array): string | undefined {
  const text = bytes.length <= MAX_TOWER_TEXT && orRefusal(() => decodeText(bytes));
  // A talk's captions and a saved game's links may hold signs too.
  return typeof text === 'string' && !text.includes('"tower-tycoon-') && looksLikeTower(text)
    ? text
    : undefined;
}

/** A saved game, a talk, a tower, or a problem in CBF. */
export async function openFile(file: File): Promise<void> {
  try {
    const bytes = await bytesOf(file);
    const tower = towerIn(bytes);
    if (tower) return checkTower(tower);
    const start = String.fromCharCode(...bytes.subarray(0, 200));
    if (!/\.json$/i.test(file.name) && !/^[^\w#]*\{/.test(start)) return openProblem(file.name, bytes);
    const text = decodeText(bytes);
    if (TALK_FORMAT.test(text)) return (await import('./shelf.ts')).openTalkFile(text);
    openGame(text);
    inform(`Opened ${file.name}.`);
  } catch (error) {
    warn(error instanceof InputError ? `${file.name}: ${error.message}` : error);
  }
}
