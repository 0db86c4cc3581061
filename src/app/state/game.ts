// The position and its history. Undo sees a change of position, but neither scrubbing nor selection.
import { temporal } from 'zundo';
import { create } from 'zustand';
import { attempt, InputError } from '../../cone/input-error.ts';
import { conesText } from '../../formats/decomposition.ts';
import { describeMove } from '../../formats/describe.ts';
import { FIRST_POSITION, gameAt, type Moment, type Position } from '../../formats/position.ts';
import { MAX_HISTORY } from '../../formats/saved-game.ts';
import { openCones, score } from '../../tower/leaves.ts';
import { applyMoves, withoutSubtree } from '../../tower/play.ts';
import { towerAt } from '../../tower/timeline.ts';
import type { Move, Tower } from '../../tower/tower.ts';
import { announce, warn } from './notices.ts';

interface GameState extends Moment {
  /** The cone that the user picked, if they have since the tower last changed. */
  readonly picked?: number;
  /** The latest change continued the one before it, as a slider's does. */
  readonly isAmended?: boolean;
}

export const useGame = create<GameState>()(
  temporal(() => ({ position: FIRST_POSITION, at: 0 }), {
    partialize: ({ position, at }): GameState => ({ position, at, picked: undefined, isAmended: false }),
    equality: (a, b) => a.position === b.position,
    limit: MAX_HISTORY,
  }),
);

export const history = () => useGame.temporal.getState();

export const towerOf = ({ position, at }: Moment): Tower => towerAt(position, at);

export const useTower = (): Tower => useGame(towerOf);

export const usePosition = (): Position => useGame((state) => state.position);

/** Hints are off in a challenge, and strategies in a level too. */
export const allowsHints = (position: Position): boolean => !position.challenge;
export const allowsStrategies = (position: Position): boolean => !position.challenge && !position.level;

/** The cone that is picked, or else the one to play next. */
export function selectedCone(state: GameState): number {
  const { position, at, picked } = state;
  const tower = towerOf(state);
  if (picked !== undefined && picked < tower.cones.length) return picked;
  return (
    position.moves[at]?.cone ??
    openCones(tower, position.goal).at(-1)?.id ??
    position.moves[at - 1]?.cone ??
    0
  );
}

export const pick = (picked: number): void => useGame.setState({ picked });

export const commit = (position: Position, at = position.moves.length): void =>
  useGame.setState({ position, at, picked: undefined, isAmended: false });

/** A change that is undone together with the one before it. */
export function amend(position: Position, at = position.moves.length): void {
  history().pause();
  useGame.setState({ position, at, picked: undefined, isAmended: true });
  history().resume();
}

export function startGame(changes: Partial<Position>, apply = commit): void {
  const { alpha, base, goal } = useGame.getState().position;
  apply({ alpha, base, goal, moves: [], ...changes });
}

function announceMove(): void {
  const { position, at } = useGame.getState();
  const move = at > 0 ? describeMove(towerAt(position, at - 1), position.moves[at - 1]) : 'At the start';
  const tower = towerAt(position, at);
  announce(`${move}. ${conesText(score(tower))}, ${openCones(tower, position.goal).length} open.`);
}

export function seek(to: number): void {
  const { position, at } = useGame.getState();
  if (to === at || to < 0 || to > position.moves.length) return;
  useGame.setState({ at: to, picked: undefined });
  announceMove();
}

/** Plays from the tower on the screen. The moves that lay ahead give way. */
export function play(...moves: Move[]): void {
  const state = useGame.getState();
  const refusal = attempt(() => applyMoves(towerOf(state), moves));
  if (refusal instanceof InputError) return warn(refusal);
  commit({ ...state.position, moves: [...gameAt(state).moves, ...moves] });
  announceMove();
}

export function resetSubtree(cone: number): void {
  const state = useGame.getState();
  commit({ ...state.position, moves: withoutSubtree(gameAt(state), cone) });
  announce('The moves on that cone and below it were taken back.');
}

export function undo(): void {
  history().undo();
  announceMove();
}

export function redo(): void {
  history().redo();
  announceMove();
}
