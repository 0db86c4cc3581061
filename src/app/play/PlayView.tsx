import './play.css';
import { useState } from 'react';
import type { Goal } from '../../tower/tower.ts';
import { Inspector } from '../inspector/Inspector.tsx';
import { Choice } from '../shared/Choice.tsx';
import { commit, useGame, usePosition } from '../state/game.ts';
import { useScreen } from '../state/place.ts';
import { Coach } from './Coach.tsx';
import { GameTree } from './GameTree.tsx';
import { MonomialPicture } from './MonomialPicture.tsx';
import { Timeline } from './Timeline.tsx';

type Picture = 'tree' | 'monomials';

const PICTURES = [
  { value: 'tree', title: 'Tree' },
  {
    value: 'monomials',
    title: 'Monomials',
    help: 'Each variable at its exponents, midway between two others',
  },
] as const;

export function PlayView() {
  const [position, isPresenting] = [usePosition(), useScreen((screen) => screen.isPresenting)];
  const [picture, setPicture] = useState<Picture>('tree');
  const hasPicture = position.alpha.length === 2 || position.alpha.length === 3;
  const setGoal = (goal: Goal) => commit({ ...position, goal }, useGame.getState().at);
  return (
    <div className="play">
      {!isPresenting && <Coach />}
      <div className="stage">
        {hasPicture && picture === 'monomials' ? <MonomialPicture /> : <GameTree />}
        <div className="row options">
          {hasPicture && (
            <Choice<Picture> label="Picture" options={PICTURES} value={picture} onChange={setPicture} />
          )}
          {!position.level && !position.challenge && (
            <select
              aria-label="Goal"
              value={position.goal}
              onChange={({ target }) => setGoal(target.value as Goal)}
            >
              <option value="second-order">Goal: second-order</option>
              <option value="power-chain">Goal: 3-D power cones</option>
            </select>
          )}
        </div>
      </div>
      {!isPresenting && <Timeline />}
      {!isPresenting && <Inspector />}
    </div>
  );
}
