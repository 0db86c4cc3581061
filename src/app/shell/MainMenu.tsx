import { Menu as MenuIcon } from 'lucide-react';
import type { Position } from '../../game/position.ts';
import { Menu, type MenuItem } from '../shared/Menu.tsx';
import { chooseFile, download } from '../shared/transfer.ts';
import { copyLink, openFile, saveGame } from '../state/files.ts';
import { allowsStrategies, commit, useGame, usePosition } from '../state/game.ts';
import { warn } from '../state/notices.ts';
import { showDialog } from '../state/place.ts';
import { toggleTheme, useIsDark } from '../state/theme.ts';

const SINGLE_FILE = 'tower-tycoon.html';

async function downloadApp(): Promise<void> {
  const response = await fetch(SINGLE_FILE).catch(() => undefined);
  if (response?.ok) download(SINGLE_FILE, await response.blob());
  else warn(`${SINGLE_FILE} could not be fetched from this site.`);
}

const OFFLINE: MenuItem[] =
  import.meta.env.MODE === 'single'
    ? []
    : [{ title: 'Download the app', detail: 'One file that runs with no network', run: downloadApp }];

/** For each goal, the way to the other one. */
const OTHER_GOAL = {
  'second-order': {
    goal: 'power-chain',
    title: 'Aim for 3-D power cones',
    detail: 'A leaf may have any two weights',
  },
  'power-chain': {
    goal: 'second-order',
    title: 'Aim for second-order cones',
    detail: 'Every leaf is (1, 1) or (1)',
  },
} as const;

function goalItems(position: Position): MenuItem[] {
  if (!allowsStrategies(position)) return [];
  const { goal, ...item } = OTHER_GOAL[position.goal];
  return [{ ...item, run: () => commit({ ...position, goal }, useGame.getState().at) }];
}

export function MainMenu() {
  const position = usePosition();
  const items: MenuItem[] = [
    { title: 'Copy link', run: () => copyLink() },
    { title: 'Save game', detail: 'As a file, with its history and attempts', run: saveGame },
    {
      title: 'Open…',
      detail: 'A saved game, a talk, a tower, or a problem in CBF',
      run: () => chooseFile(openFile),
    },
    ...goalItems(position),
    ...OFFLINE,
    { title: useIsDark() ? 'Light theme' : 'Dark theme', run: toggleTheme },
    { title: 'Keyboard shortcuts', run: () => showDialog('shortcuts') },
  ];
  return (
    <Menu label="Menu" className="icon" items={items}>
      <MenuIcon aria-hidden />
    </Menu>
  );
}
