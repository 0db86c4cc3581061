// The position and its history. Undo sees a change of position, but neither scrubbing nor selection.
import { temporal } from 'zundo';
import { create } from 'zustand';
import { orRefusal, InputError } from '../../cone/input-error.ts';
import { conesText } from '../../formats/decomposition.ts';
import { describeMove, lastStep } from '../../game/describe.ts';
import { nextCone } from '../../game/likely/next-cone.ts';
import { atEnd, FIRST_POSITION, gameAt, subjectOf, type Moment, type Position } from '../../game/position.ts';
import { MAX_HISTORY } from '../../game/saved-game.ts';
import { openCones, score } from '../../tower/leaves.ts';
import { applyMoves, withoutSubtree } from '../../tower/play.ts';
import { inheritTowers, towerAt } from '../../game/timeline.ts';
import type { Move, Tower } from '../../tower/tower.ts';
import { announce, warn } from './notices.ts';

/**
 * How the position came about.
 * - played: by a move of the user's
 * - amended: by going on with the change before it, as a slider does
 * - revised: by reworking the line before it, which need not be kept as an attempt
 * - restored: by undo or redo
 */
type Change = 'played' | 'amended' | 'revised' | 'restored';

interface GameState extends Moment {
  /** The cone that the user picked, if they have since the tower last changed. */
  readonly picked?: number;
  /** The tower was reached by one move, and not all at once. */
  readonly hasStepped?: boolean;
  /** Absent after a link, a file, a strategy or a step along the timeline. */
  readonly change?: Change;
}

const FRESH = { picked: undefined, hasStepped: false, change: undefined };

/** A moment as undo and redo keep it. */
export const restorable = ({ position, at }: Moment): GameState => ({
  ...FRESH,
  position,
  at,
  change: 'restored',
});

export const useGame = create<GameState>()(
  temporal(() => ({ position: FIRST_POSITION, at: 0 }), {
    partialize: restorable,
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

/** Where the move just made was played. A tower that arrived whole has none. */
export const latestCone = ({ position, at, picked, hasStepped }: GameState): number | undefined =>
  hasStepped && picked === undefined ? position.moves[at - 1]?.cone : undefined;

/** The cone that is picked, or else the one to play next. */
export function selectedCone(state: GameState): number {
  const { position, at, picked } = state;
  const tower = towerOf(state);
  if (picked !== undefined && picked < tower.cones.length) return picked;
  if (at < position.moves.length) return position.moves[at].cone;
  // A finished tower that arrived whole is there to be looked at, twins and all. In a level they are to be found.
  const isPlaying = (state.hasStepped && !position.level) || openCones(tower, position.goal).length > 0;
  const next = isPlaying ? nextCone(tower, position.goal) : undefined;
  const latest = latestCone(state);
  return next ?? (latest === undefined ? 0 : lastStep(tower, latest).id);
}

export const pick = (picked: number): void => useGame.setState({ picked });

function show(state: GameState): void {
  inheritTowers(state.position, useGame.getState().position);
  useGame.setState({ ...FRESH, ...state });
}

export const commit = (position: Position, at = position.moves.length): void => show({ position, at });

/** A change that is undone together with the one before it. */
export function amend(position: Position, at = position.moves.length): void {
  history().pause();
  show({ position, at, change: 'amended' });
  history().resume();
}

export const revise = (position: Position): void => show({ ...atEnd(position), change: 'revised' });

export function startGame(changes: Partial<Position>, apply = commit): void {
  const { position } = useGame.getState();
  const { base, goal } = position;
  // The user's names stay for as long as α does.
  const subject = changes.alpha ? { alpha: changes.alpha } : subjectOf(position);
  apply({ ...subject, base, goal, moves: [], ...changes });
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
  useGame.setState({ at: to, picked: undefined, hasStepped: true, change: undefined });
  announceMove();
}

/** Plays from the tower on the screen. The moves that lay ahead stay in their attempt. */
export function play(...moves: Move[]): void {
  const state = useGame.getState();
  const refusal = orRefusal(() => applyMoves(towerOf(state), moves));
  if (refusal instanceof InputError) return warn(refusal);
  const position = { ...state.position, moves: [...gameAt(state).moves, ...moves] };
  show({ ...atEnd(position), hasStepped: true, change: 'played' });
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
