import { lazy, Suspense, type ComponentType } from 'react';
import type { Picture } from '../../game/link.ts';
import { usePicture } from '../state/place.ts';
import { GameTree } from './GameTree.tsx';

/** Each takes the position from the stores, and fills the stage. Only Steps is in the first script. */
const PICTURE_COMPONENTS: Record<Picture, ComponentType> = {
  steps: GameTree,
  tower: lazy(() => import('./GameTower.tsx')),
  points: lazy(() => import('../points/PointsPicture.tsx')),
};

export function Stage() {
  const Content = PICTURE_COMPONENTS[usePicture()];
  return (
    <div className="stage">
      <Suspense>
        <Content />
      </Suspense>
    </div>
  );
}
