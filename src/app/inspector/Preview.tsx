import { counted } from '../../cone/counted.ts';
import { attempt, InputError } from '../../cone/input-error.ts';
import { describeCone } from '../../game/describe.ts';
import { cardOf } from '../../drawing/tree/card.ts';
import { score } from '../../tower/leaves.ts';
import { applyMove } from '../../tower/play.ts';
import type { Goal, Move, Tower } from '../../tower/tower.ts';
import { Subscripted } from '../shared/Chip.tsx';
import { CardShapes } from '../tree/CardView.tsx';

interface Props {
  readonly tower: Tower;
  readonly goal: Goal;
  readonly move: Move | InputError | undefined;
  readonly title: string;
}

function costOf(change: number): string {
  if (change === 0) return 'Free';
  return `${change > 0 ? 'Costs' : 'Saves'} ${counted(Math.abs(change), 'cone')}`;
}

function Results({ tower, next, move, goal }: { tower: Tower; next: Tower; move: Move; goal: Goal }) {
  const made = move.rule === 'share' ? [next.cones[move.cone]] : next.cones.slice(tower.cones.length);
  return (made.length > 2 ? [made[0], made.at(-1)!] : made).map((cone) => {
    const card = cardOf(next, cone, { goal });
    return (
      <svg
        key={cone.id}
        role="img"
        aria-label={describeCone(next, cone, goal)}
        viewBox={`-2 -2 ${card.width + 4} ${card.height + 4}`}
        style={{ flexBasis: `${card.width / 17}rem` }}
      >
        <CardShapes card={card} />
      </svg>
    );
  });
}

/** What a move would give and cost, or why it is not legal, and the button that makes it. */
export function Preview({ tower, goal, move, title }: Props) {
  const next = !move || move instanceof InputError ? move : attempt(() => applyMove(tower, move));
  const isLegal = next !== undefined && !(next instanceof InputError);
  return (
    <div className="preview" data-testid="preview">
      <div className="results" aria-live="polite">
        {isLegal && <Results {...{ tower, next, goal }} move={move as Move} />}
        {next instanceof InputError && (
          <p className="fault">
            <Subscripted>{next.message}</Subscripted>
          </p>
        )}
        {!next && (
          <p className="quiet">
            Choose the weight β to split off. The two cones that it makes will show here.
          </p>
        )}
      </div>
      <div className="row spread">
        <span>{isLegal && costOf(score(next) - score(tower))}</span>
        <button className="primary" disabled={!isLegal}>
          {title}
        </button>
      </div>
    </div>
  );
}
