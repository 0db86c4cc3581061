import './shell.css';
import { lazy, Suspense, useEffect, useRef, type ComponentType, type DragEvent } from 'react';
import type { View } from '../../game/link.ts';
import { PlayView } from '../play/PlayView.tsx';
import { Caption } from '../present/Caption.tsx';
import { openFile } from '../state/files.ts';
import { useGame } from '../state/game.ts';
import { usePlace, useScreen } from '../state/place.ts';
import { Boundary } from './Boundary.tsx';
import { Notices } from './Notices.tsx';
import { ShortcutsDialog } from './ShortcutsDialog.tsx';
import { TopBar } from './TopBar.tsx';
import { useShortcuts } from './useShortcuts.ts';

const VIEW_COMPONENTS: Record<View, ComponentType> = {
  play: PlayView,
  compare: lazy(() => import('../compare/CompareView.tsx')),
  solve: lazy(() => import('../solve/SolveView.tsx')),
  learn: lazy(() => import('../learn/LearnView.tsx')),
};

const ExportDialog = lazy(() => import('../export/ExportDialog.tsx'));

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
  const { dialog, isPresenting } = useScreen();
  const Content = VIEW_COMPONENTS[view];
  const mainRef = useScrollReset(view);
  useShortcuts();
  return (
    <div className={`app ${isPresenting ? 'presenting' : ''}`} onDragOver={takeFiles} onDrop={takeFiles}>
      {isPresenting ? <Caption /> : <TopBar />}
      <main ref={mainRef}>
        <Boundary key={view}>
          <Suspense>
            <Content />
          </Suspense>
          <Suspense>{dialog === 'export' && <ExportDialog />}</Suspense>
        </Boundary>
      </main>
      {dialog === 'shortcuts' && <ShortcutsDialog />}
      <Notices />
    </div>
  );
}
