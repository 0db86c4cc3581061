import { counted } from '../../cone/counted.ts';
import { InputError } from '../../cone/input-error.ts';
import { score } from '../../tower/leaves.ts';
import type { Tower } from '../../tower/tower.ts';
import { Subscripted } from '../shared/Chip.tsx';
import { useGame } from '../state/game.ts';
import type { Proposal } from './draft.ts';
import { LastMove } from './LastMove.tsx';
import { MoveAlgebra } from './MoveAlgebra.tsx';

/** A proposal, with the tower that its moves lead to. */
export type Outcome = (Proposal & { readonly next?: Tower }) | InputError;

interface Props {
  readonly tower: Tower;
  readonly outcome: Outcome;
  /** On the button. */
  readonly title: string;
  readonly canPlay: boolean;
}

function costOf(change: number): string {
  if (change === 0) return 'Free';
  return `${change > 0 ? 'Adds' : 'Saves'} ${counted(Math.abs(change), 'cone')}`;
}

function Result({ outcome }: { outcome: Outcome }) {
  const isAtStart = useGame(({ at }) => at === 0);
  if (outcome instanceof InputError) {
    return (
      <p className="fault">
        <Subscripted>{outcome.message}</Subscripted>
      </p>
    );
  }
  const { moves, next, prompt } = outcome;
  if (moves && next) {
    const main = moves.find((move) => move.rule !== 'tidy') ?? moves[0];
    return <MoveAlgebra tower={next} cone={next.cones[main.cone]} />;
  }
  if (!prompt && !isAtStart) return <LastMove />;
  return (
    <p className="quiet">
      <Subscripted>{prompt ?? 'A move shows its result here first.'}</Subscripted>
    </p>
  );
}

/** What a move would give and cost, or why it is not legal, and the button that makes it. */
export function Preview({ tower, outcome, title, canPlay }: Props) {
  const next = outcome instanceof InputError ? undefined : outcome.next;
  const isBegun = outcome instanceof InputError || next !== undefined || outcome.prompt !== undefined;
  return (
    <div className={isBegun ? 'preview begun' : 'preview'} data-testid="preview">
      <div className="results" aria-live="polite" tabIndex={0} role="group" aria-label="What the move gives">
        <Result outcome={outcome} />
      </div>
      <div className="row spread">
        <span>{next && costOf(score(next) - score(tower))}</span>
        <button className="primary" disabled={!canPlay}>
          {title}
        </button>
      </div>
    </div>
  );
}
