import './shell.css';
import { lazy, Suspense, useEffect, useRef, type ComponentType, type DragEvent } from 'react';
import type { View } from '../../game/link.ts';
import { PlayView } from '../play/PlayView.tsx';
import { Meaning } from '../shared/Glossed.tsx';
import { openFile } from '../state/files.ts';
import { useGame } from '../state/game.ts';
import { takePaste } from '../state/pasting.ts';
import { usePlace, useScreen, type DialogName } from '../state/place.ts';
import { useTalk } from '../state/talk.ts';
import { Boundary } from './Boundary.tsx';
import { Notices } from './Notices.tsx';
import { TopBar } from './TopBar.tsx';
import { useShortcuts } from './useShortcuts.ts';

const VIEW_COMPONENTS: Record<View, ComponentType> = {
  play: PlayView,
  compare: lazy(() => import('../compare/CompareView.tsx')),
  solve: lazy(() => import('../solve/SolveView.tsx')),
  learn: lazy(() => import('../learn/LearnView.tsx')),
};

const DIALOGS: Record<DialogName, ComponentType> = {
  export: lazy(() => import('../export/ExportDialog.tsx')),
  shortcuts: lazy(() => import('./ShortcutsDialog.tsx')),
  talk: lazy(() => import('../present/TalkDialog.tsx')),
  qr: lazy(() => import('../present/QrDialog.tsx')),
  embed: lazy(() => import('../present/EmbedDialog.tsx')),
  tower: lazy(() => import('../paste/TowerDialog.tsx')),
};

const Caption = lazy(() => import('../present/Caption.tsx'));
const PausedBar = lazy(() => import('../present/PausedBar.tsx'));

function Head() {
  const { isPresenting, isEmbedded } = useScreen();
  const hasTalk = useTalk(({ talk }) => talk !== undefined);
  return (
    <>
      {!isPresenting && !isEmbedded && <TopBar />}
      <Suspense>{isPresenting ? <Caption /> : hasTalk && <PausedBar />}</Suspense>
    </>
  );
}

function takeFiles(event: DragEvent): void {
  if (!event.dataTransfer.types.includes('Files') || event.defaultPrevented) return;
  event.preventDefault();
  if (event.type === 'drop') void openFile(event.dataTransfer.files[0]);
}

/** A new view, note or level starts at its top. */
function useScrollReset(view: View) {
  const note = usePlace((place) => place.note);
  const level = useGame(({ position }) => position.level);
  const ref = useRef<HTMLElement>(null);
  useEffect(() => {
    const main = ref.current!;
    // On leaving, since to scroll at first would lay out the page once more.
    return () => main.scrollTo(0, 0);
  }, [view, note, level]);
  return ref;
}

export function App() {
  const view = usePlace((place) => place.view);
  const { dialog, isPresenting, isEmbedded } = useScreen();
  const Content = VIEW_COMPONENTS[view];
  const OpenDialog = dialog && DIALOGS[dialog];
  const className = `app ${isPresenting ? 'presenting' : ''} ${isEmbedded ? 'embedded' : ''}`;
  const mainRef = useScrollReset(view);
  useShortcuts();
  useEffect(() => {
    // On the document, since a paste goes to the body while nothing has the focus.
    document.addEventListener('paste', takePaste);
    return () => document.removeEventListener('paste', takePaste);
  }, []);
  return (
    <div className={className} onDragOver={takeFiles} onDrop={takeFiles}>
      <Head />
      <main ref={mainRef}>
        <Boundary key={view}>
          <Suspense>
            <Content />
          </Suspense>
          <Suspense>{OpenDialog && <OpenDialog />}</Suspense>
        </Boundary>
      </main>
      <Notices />
      <Meaning />
    </div>
  );
}
