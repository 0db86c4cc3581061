import { grouped } from '../../cone/counted.ts';
import { conesText } from '../../formats/decomposition.ts';
import { magnitude } from '../../formats/figures.ts';
import { shortList, shortTuple } from '../../game/describe.ts';
import type { Position } from '../../game/position.ts';
import { openCones, score } from '../../tower/leaves.ts';
import { typeset } from '../../tower/maths-text.ts';
import type { ListedCone, Summary } from '../engine/summary.ts';
import { Subscripted } from '../shared/Chip.tsx';
import { usePosition, useTower } from '../state/game.ts';
import { chooseCone } from '../state/solving.ts';
import { openInPlay } from './open-in-play.ts';
import type { BuiltCone, Solution } from './useSolution.ts';

const optionOf = ({ index, title }: ListedCone, withNumber: boolean) => (
  <option key={index} value={index}>
    {withNumber ? `Cone ${index + 1}: ${title}` : title}
  </option>
);

function ConeList({
  summary: { listed, coneCount, bindingCount, model },
  cone,
}: {
  summary: Summary;
  cone: BuiltCone;
}) {
  const all = listed.some(({ index }) => index === cone.index) ? listed : [...listed, cone];
  const groups = [
    { label: `Binding: ${grouped(bindingCount)}`, cones: all.filter(({ binds }) => binds) },
    {
      label: `Slack: ${grouped(coneCount - bindingCount)}`,
      cones: all.filter(({ binds }) => binds === false),
    },
  ].filter(({ cones }) => cones.length > 0);
  const options = (cones: readonly ListedCone[]) =>
    cones.map((listing) => optionOf(listing, model !== undefined));
  return (
    <>
      <select
        aria-label="Power cone"
        value={cone.index}
        onChange={({ target }) => chooseCone(Number(target.value))}
      >
        {groups.length === 0 && options(all)}
        {groups.map(({ label, cones }) => (
          <optgroup key={label} label={label}>
            {options(cones)}
          </optgroup>
        ))}
      </select>
      {coneCount > listed.length && (
        <input
          type="number"
          aria-label={`Any cone, from 1 to ${coneCount}`}
          placeholder="Number"
          min={1}
          max={coneCount}
          onBlur={({ target }) =>
            target.checkValidity() && target.value && chooseCone(target.valueAsNumber - 1)
          }
          onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
        />
      )}
    </>
  );
}

/** Where a tower that goes through the one being played came from. */
function provenance({ game }: BuiltCone, position: Position, isUnfinished: boolean): string {
  if (position.moves.length === 0) return '';
  if (isUnfinished) return 'Your tower is unfinished, so Best completed it.';
  return game.base === position.base
    ? 'Solved through your tower.'
    : 'Solved through your tower, with one cone more since the base may be negative here.';
}

/** Which power cone is shown, and where its tower came from. */
export function ConeChoice({
  solution: { summary, request, posed },
  cone,
}: {
  solution: Solution;
  cone: BuiltCone;
}) {
  const position = usePosition();
  const isUnfinished = openCones(useTower()).length > 0;
  const { game, tower, origin } = cone;
  const { approximation } = cone.block;
  const isPlayed =
    `${game.alpha}` === `${request.game?.alpha}` && (game.base === 'norm' || position.base === 'simple');
  const isExample = 'text' in posed && posed.numbers !== undefined;
  const remarks = [
    isPlayed && provenance(cone, position, isUnfinished),
    ...(origin?.remarks.map((remark) => typeset(remark, true)) ?? []),
    approximation &&
      `Its α approximates (${shortList(approximation.given)}), with each αᵢ/S off by at most ${magnitude(approximation.error)}.`,
    isPlayed && position.approximates && `Its α approximates ${position.approximates.slice(0, 60)}.`,
  ];
  return (
    <div className="cone-choice row">
      {summary.coneCount > 1 && <ConeList summary={summary} cone={cone} />}
      <p data-testid="shown-cone">
        <strong>
          α = {shortTuple(game.alpha, 6)} as {conesText(score(tower))}.
        </strong>{' '}
        <span className="quiet">
          <Subscripted>{remarks.filter(Boolean).join(' ')}</Subscripted>
        </span>{' '}
        <button type="button" className="link" onClick={() => openInPlay(game, isExample)}>
          Open it in Play
        </button>
      </p>
    </div>
  );
}
