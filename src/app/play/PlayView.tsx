import './play.css';
import { useState } from 'react';
import { Inspector } from '../inspector/Inspector.tsx';
import { usePosition } from '../state/game.ts';
import { useScreen } from '../state/place.ts';
import { Coach } from './Coach.tsx';
import { GameTree } from './GameTree.tsx';
import { MonomialPicture } from './MonomialPicture.tsx';
import { StageOptions } from './StageOptions.tsx';
import { Timeline } from './Timeline.tsx';

export function PlayView() {
  const { alpha } = usePosition();
  const isPresenting = useScreen((screen) => screen.isPresenting);
  const [wantsMonomials, setWantsMonomials] = useState(false);
  const showsMonomials = alpha.length === 2 || alpha.length === 3 ? wantsMonomials : undefined;
  return (
    <div className="play">
      {!isPresenting && <Coach />}
      <div className="stage">
        {showsMonomials ? <MonomialPicture /> : <GameTree />}
        <StageOptions showsMonomials={showsMonomials} onToggle={() => setWantsMonomials(!wantsMonomials)} />
      </div>
      {!isPresenting && <Timeline />}
      {!isPresenting && <Inspector />}
    </div>
  );
}
