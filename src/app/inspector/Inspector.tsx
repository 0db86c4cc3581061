import './inspector.css';
import { STATUS_WORDS } from '../../game/describe.ts';
import { inequalityTex } from '../../drawing/tex.ts';
import { sharesIn } from '../../game/shares.ts';
import { statusOf } from '../../tower/leaves.ts';
import { resolved, type Cone, type Tower } from '../../tower/tower.ts';
import { Glossed } from '../shared/Glossed.tsx';
import { Tex } from '../shared/Tex.tsx';
import { useSingleMove } from '../shared/useSingleMove.ts';
import { selectedCone, useGame, usePosition, useTower } from '../state/game.ts';
import { usePicture } from '../state/place.ts';
import { ConeMenu } from './ConeMenu.tsx';
import { MoveMaker } from './MoveMaker.tsx';
import { SettledCone } from './SettledCone.tsx';
import { useKeptFocus } from './useKeptFocus.ts';

const MOST_TYPESET = 12;

/** A new editor for each new cone, even one with the same id. */
const identityOf = (tower: Tower, cone: Cone): string =>
  [
    cone.id,
    cone.norm,
    tower.replaced.size,
    ...cone.terms.map((term) => `${term.variable} ${term.weight}`),
  ].join();

export function Inspector() {
  const tower = useTower();
  const { goal } = usePosition();
  const cone = tower.cones[useGame(selectedCone)];
  const status = statusOf(cone, goal);
  const asOnCard = { ...resolved(tower, cone), ...(status === 'shared' && { base: cone.base }) };
  const picture = usePicture();
  const keepsFocus = useKeptFocus();
  const singleMove = useSingleMove(tower);
  return (
    <aside
      className="inspector"
      aria-label="The selected cone"
      tabIndex={-1}
      onClickCapture={singleMove}
      {...keepsFocus}
    >
      <div className="stack heading">
        <div className="row spread">
          <h2>
            <Glossed>{status === 'open' ? 'Open cone' : `This cone is ${STATUS_WORDS[status]}`}</Glossed>
          </h2>
          {status === 'open' && <ConeMenu cone={cone} />}
        </div>
        <p className="inequality" tabIndex={cone.terms.some(({ weight }) => weight > 1e20) ? 0 : undefined}>
          <Tex>{inequalityTex(tower, asOnCard, MOST_TYPESET)}</Tex>
        </p>
      </div>
      {status === 'open' || sharesIn(tower).has(cone.id) ? (
        <MoveMaker key={`${picture} ${identityOf(tower, cone)}`} tower={tower} cone={cone} />
      ) : (
        <SettledCone tower={tower} cone={cone} />
      )}
    </aside>
  );
}
