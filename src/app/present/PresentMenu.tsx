import { Presentation } from 'lucide-react';
import { Menu, type MenuItem } from '../shared/Menu.tsx';
import { warn } from '../state/notices.ts';
import { showDialog } from '../state/place.ts';
import { startTour, togglePresenting } from './presenter.ts';

const addScene = () => import('../state/shelf.ts').then((shelf) => shelf.addScene()).catch(warn);

const ITEMS: readonly MenuItem[] = [
  { title: 'Present this', detail: 'Large, full screen, one key at a time', run: togglePresenting },
  { title: 'Add this as a scene', detail: 'To a talk of your own', run: addScene },
  { title: 'My talk…', run: () => showDialog('talk') },
  { title: 'Take the tour', detail: 'The talk that comes with the app', run: startTour },
  { title: 'QR code…', detail: 'For a room to open this on its phones', run: () => showDialog('qr') },
  { title: 'Embed…', detail: 'In a slide or a course page', run: () => showDialog('embed') },
];

export function PresentMenu() {
  return (
    <Menu label="Present" className="icon" items={ITEMS}>
      <Presentation aria-hidden />
    </Menu>
  );
}
