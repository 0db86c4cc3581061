import { useMemo } from 'react';
import { orRefusal, InputError } from '../../cone/input-error.ts';
import { canBeDrawn } from '../../game/midpoint/board.ts';
import { loose, markedChoices } from '../../game/midpoint/choices.ts';
import { stepsOf } from '../../game/midpoint/lattice.ts';
import { keyOf, placeOf } from '../../game/midpoint/place.ts';
import { costText, endsText, placeText } from '../../game/midpoint/words.ts';
import { labelOf } from '../../tower/names.ts';
import { LatticeControl } from '../points/LatticeControl.tsx';
import { Subscripted } from '../shared/Chip.tsx';
import { Glossed } from '../shared/Glossed.tsx';
import { chooseEnd, hold, hover, useFineness } from '../state/aim.ts';
import { usePosition } from '../state/game.ts';
import { showPicture, usePicture } from '../state/place.ts';
import { readEnd } from './draft.ts';
import type { EditorProps } from './editor.ts';

const MOST_LISTED = 5;

/** The midpoint game without its picture, so for any number of weights. */
export function MidpointEditor({ tower, cone, draft, isWrong, onChange }: EditorProps) {
  const steps = stepsOf(tower, cone, useFineness(tower));
  const picture = usePicture();
  // In a level the ends are to be found in the picture, where there is one.
  const isListed = usePosition().level === undefined || !canBeDrawn(tower.alpha);
  const choices = useMemo(
    () => (isListed ? markedChoices(tower, cone, steps) : []),
    [isListed, tower, cone, steps],
  );
  const type = (text: string) => {
    const place = orRefusal(() => readEnd(text, tower));
    hold(place instanceof InputError ? undefined : { tower, cone, place });
    onChange({ end: text });
  };
  const point = `${labelOf(tower, cone.base)} = ${placeText(tower, placeOf(tower, cone.base))}`;
  return (
    <>
      <p>
        <Glossed>{`Put ${point} midway between two points.`}</Glossed>{' '}
        {picture !== 'points' && canBeDrawn(tower.alpha) && (
          <button type="button" className="link" onClick={() => showPicture('points')}>
            See it in Points
          </button>
        )}
      </p>
      {isListed && choices.length === 0 && (
        <small>No pair stands out yet. Any end will do whose opposite has no negative weight.</small>
      )}
      {choices.length > 0 && (
        <div
          className="ends"
          role="group"
          aria-label="Ends"
          onPointerLeave={() => hover()}
          onBlur={() => hover()}
        >
          {choices.slice(0, MOST_LISTED).map((choice, i) => {
            const { place } = choice.ends[0];
            return (
              <button
                key={keyOf(place)}
                id={`ends-${i}`}
                type="button"
                onPointerMove={() => hover({ tower, cone, place })}
                onFocus={({ target }) => target.matches(':focus-visible') && hover({ tower, cone, place })}
                onClick={() => chooseEnd(cone, place)}
              >
                <Subscripted>{endsText(tower, choice)}</Subscripted>{' '}
                <small className={choice.cost === 0 ? 'good' : ''}>
                  {costText(choice)}
                  {choice.cost > 0 && loose(choice) === 0 && ', then free'}
                </small>
              </button>
            );
          })}
        </div>
      )}
      <div className="field">
        <input
          id="end"
          aria-label="One end"
          value={draft.end}
          placeholder={`${choices.length > 0 ? 'or type' : 'Type'} one end’s weights`}
          autoComplete="off"
          spellCheck={false}
          aria-invalid={isWrong}
          onChange={({ target }) => type(target.value)}
        />
        {picture !== 'points' && <LatticeControl tower={tower} cone={cone} />}
      </div>
    </>
  );
}
