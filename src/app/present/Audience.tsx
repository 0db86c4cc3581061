import { useEffect, useEffectEvent, useRef } from 'react';
import { AlphaField } from '../alpha/AlphaField.tsx';
import { useGame } from '../state/game.ts';
import { usePlace, useScreen } from '../state/place.ts';

const close = () => useScreen.setState({ isAsking: false });

/** The field for an α or an inequality from the audience. What is entered opens in Play, as a detour. */
export function Audience() {
  const ref = useRef<HTMLDivElement>(null);
  const onEntered = useEffectEvent(() => {
    usePlace.setState({ view: 'play' }, true);
    close();
  });
  useEffect(() => {
    ref.current?.querySelector('input')?.focus();
    return useGame.subscribe(({ position }, before) => {
      if (position !== before.position && position.moves.length === 0) onEntered();
    });
  }, []);
  return (
    <div
      className="audience"
      ref={ref}
      onKeyDown={({ key }) => key === 'Escape' && close()}
      onBlur={({ currentTarget, relatedTarget }) => currentTarget.contains(relatedTarget) || close()}
      // Safari gives no focus to a button that is pressed, which would read as leaving the field.
      onMouseDown={(event) => event.target instanceof HTMLInputElement || event.preventDefault()}
    >
      <AlphaField />
    </div>
  );
}
