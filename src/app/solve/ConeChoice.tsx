import { magnitude } from '../../formats/figures.ts';
import { shortList } from '../../game/describe.ts';
import type { PowerConeReport } from '../../solve/report.ts';
import { keyOf, toWire } from '../engine/wire.ts';
import { commit, usePosition, useTower } from '../state/game.ts';
import { openCones } from '../../tower/leaves.ts';
import { showView } from '../state/place.ts';
import { useSolving } from '../state/solving.ts';
import type { Solution } from './useSolution.ts';

const choose = (cone: number): void => useSolving.setState({ cone, step: undefined });

/** Which power cone is shown, and where its tower came from. */
export function ConeChoice({
  solution: { summary, request, cone: index },
  cone,
}: {
  solution: Solution;
  cone: PowerConeReport;
}) {
  const position = usePosition();
  const onScreen = useTower();
  const { coneCount, coneNames } = summary;
  const { approximation } = cone.block;
  const isOwn = cone.game.alpha.join() === position.alpha.join();
  const origin = () => {
    if (!isOwn) return 'Its tower was found by Best.';
    if (openCones(onScreen).length > 0) return 'Your tower is unfinished, so Best completed it.';
    return cone.game.base === position.base
      ? 'Solved through your tower.'
      : 'Solved through your tower, under u ≥ ‖z‖ since z may be negative here.';
  };
  const open = () => {
    if (keyOf(toWire(cone.game)) !== keyOf(request.game))
      commit({ ...cone.game, goal: 'second-order', approximates: isOwn ? position.approximates : undefined });
    showView('play');
  };
  return (
    <div className="stack not-presented">
      {coneCount > 1 && coneCount === coneNames.length && (
        <select aria-label="Power cone" value={index} onChange={({ target }) => choose(Number(target.value))}>
          {coneNames.map((name, i) => (
            <option key={i} value={i}>
              Cone {i + 1}: {name}
            </option>
          ))}
        </select>
      )}
      {coneCount > coneNames.length && (
        <label>
          Power cone{' '}
          <input
            type="number"
            min={1}
            max={coneCount}
            defaultValue={index + 1}
            onBlur={({ target }) =>
              target.checkValidity() && target.value && choose(target.valueAsNumber - 1)
            }
            onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
          />{' '}
          of {coneCount}
        </label>
      )}
      <small>
        {origin()}{' '}
        {approximation &&
          `Its α approximates (${shortList(approximation.given)}), with each αᵢ/S off by at most ${magnitude(approximation.error)}. `}
        {isOwn && position.approximates && `Its α approximates ${position.approximates.slice(0, 60)}. `}
        <button type="button" className="link" onClick={open}>
          Open it in Play
        </button>
      </small>
    </div>
  );
}
