import { Download } from 'lucide-react';
import type { Base } from '../../cone/weights.ts';
import { VIEWS } from '../../game/link.ts';
import { colourOf } from '../../drawing/shapes.ts';
import { AlphaField } from '../alpha/AlphaField.tsx';
import { PresentMenu } from '../present/PresentMenu.tsx';
import { Choice } from '../shared/Choice.tsx';
import { Glossed } from '../shared/Glossed.tsx';
import { changeBase } from '../state/attempts.ts';
import { usePosition } from '../state/game.ts';
import { useOffers } from '../state/offers.ts';
import { showDialog, showView, usePlace } from '../state/place.ts';
import { isOwnProblem } from '../state/solving.ts';
import { MainMenu } from './MainMenu.tsx';
import { Score } from '../score/Score.tsx';

const BASE_OPTIONS = [
  { value: 'norm', title: 'Norm', help: 'The base is ‖z‖: a vector, or a number of either sign' },
  { value: 'simple', title: 'Simple', help: 'The base is one number z ≥ 0' },
] as const;

const STOREYS = ['M8 2h8v6H8z', 'M5 9h14v6H5z', 'M2 16h20v6H2z'];

export function TopBar() {
  const { base } = usePosition();
  const offers = useOffers();
  const current = usePlace((place) => place.view);
  // Solve counts the tower that it shows, and the user's own problem has cones of its own.
  const isSolving = current === 'solve';
  const showsGame = !usePlace(isOwnProblem) || !isSolving;
  return (
    <header className="top-bar">
      <h1>
        <svg viewBox="0 0 24 24" aria-hidden>
          {STOREYS.map((d, i) => (
            <path key={d} d={d} fill={colourOf(STOREYS.length, i)} />
          ))}
        </svg>
        <span>Tower Tycoon</span>
      </h1>
      {showsGame && offers('alpha') && <AlphaField />}
      {showsGame && offers('base') && (
        <div className="base row">
          <span className="quiet" aria-hidden>
            <Glossed>Base</Glossed>
          </span>
          <Choice<Base> label="Base" options={BASE_OPTIONS} value={base} onChange={changeBase} />
        </div>
      )}
      {isSolving ? <div className="score" /> : <Score />}
      <nav aria-label="Views">
        {VIEWS.map((view) => (
          <button
            key={view}
            type="button"
            aria-current={view === current ? 'page' : undefined}
            onClick={() => showView(view)}
          >
            {view[0].toUpperCase() + view.slice(1)}
          </button>
        ))}
      </nav>
      <div className="tools">
        {/* It keeps its place, so that the views do not shift under the pointer. */}
        <button
          type="button"
          className="export"
          style={{ visibility: showsGame && offers('pictures') ? undefined : 'hidden' }}
          onClick={() => showDialog('export')}
        >
          <Download aria-hidden /> <span className="word">Export</span>
        </button>
        <PresentMenu />
        <MainMenu />
      </div>
    </header>
  );
}
