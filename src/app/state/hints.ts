// A hint is the first move of the best finish that the search finds. It is told in three grades.
import { create } from 'zustand';
import { asMidpoints, isBetterAsMidpoints, type Midpoints } from '../../game/hints/as-midpoints.ts';
import { hasControl, levelNamed } from '../../game/levels/index.ts';
import { readMoves, writeMoves } from '../../game/moves.ts';
import { gameAt, type Moment } from '../../game/position.ts';
import { DEFAULT_TIME } from '../../strategies/best/search.ts';
import { applyMoves, replay } from '../../tower/play.ts';
import type { Move } from '../../tower/tower.ts';
import { lanes, type Engine } from '../engine/lanes.ts';
import { joined } from '../engine/wire.ts';
import { hold } from './aim.ts';
import { allowsHints, pick, towerOf, useGame } from './game.ts';
import { requestFrom } from './known-lines.ts';
import { warn } from './notices.ts';
import { offerPar, parOf, parSearch, SLICE_MILLISECONDS } from './par.ts';
import { hasPoints, usePlace } from './place.ts';
import { pause } from './playback.ts';
import { stopWorking } from './strategist.ts';

export interface Advice {
  /** None if the tower is finished. */
  readonly move?: Move;
  /** The same advice as a choice in the midpoint game, where that is the natural way. `move` is its first. */
  readonly choice?: Midpoints;
  /** Where the hints lead. */
  readonly count: number;
  /** The number of the move since which the search finds no way to par. */
  readonly slip?: number;
}

export type Grade = 'idea' | 'cone' | 'move';

interface Hint {
  readonly grade?: Grade;
  /** Absent while the search runs. */
  readonly advice?: Advice;
}

export const useHint = create<Hint>(() => ({}));

let controller = new AbortController();
/** Kept, so that hints which are followed stay on one course. */
let course: { subject: string; lines: string[] } = { subject: '', lines: [] };

export function clearHint(): void {
  controller.abort();
  useHint.setState({}, true);
}

const wholeLine = (moment: Moment, rest: readonly Move[]): string =>
  writeMoves([...gameAt(moment).moves, ...rest]);

/** Par's own points may have been reached in another order, or by other moves. */
function towardsPar(moment: Moment): string[] {
  const par = parOf(moment.position);
  if (!par || moment.position.goal !== 'second-order') return [];
  const finished = replay({ ...moment.position, moves: readMoves(par.moves) });
  const choices = asMidpoints(towerOf(moment), finished);
  return choices ? [wholeLine(moment, choices.line)] : [];
}

function asChoice(moment: Moment, finish: readonly Move[]): Midpoints | undefined {
  const { position } = moment;
  const isInPoints = usePlace.getState().picture === 'points' && hasPoints(position);
  const isTaught = hasControl(levelNamed(position.level), 'midpoint');
  if (position.goal !== 'second-order' || !(isInPoints || (isTaught && isBetterAsMidpoints(finish))))
    return undefined;
  const tower = towerOf(moment);
  return asMidpoints(tower, applyMoves(tower, finish));
}

async function bestFrom(engine: Engine, moment: Moment, milliseconds: number) {
  const { alpha, base, goal } = moment.position;
  if (course.subject !== `${goal} ${base} ${alpha}`)
    course = { subject: `${goal} ${base} ${alpha}`, lines: [] };
  const request = requestFrom(moment, [...course.lines, ...(moment.at > 0 ? towardsPar(moment) : [])]);
  const { lines } = course;
  const isOnPar = ({ count }: { count: number }) => count <= (parOf(moment.position)?.count ?? 0);
  let found = await engine.search(request, request.known.length > 0 ? 0 : SLICE_MILLISECONDS);
  if (!found.done && !isOnPar(found)) found = await engine.search(request, milliseconds);
  const line = joined(request.game.moves, found.moves);
  if (!lines.includes(line)) lines.unshift(line);
  offerPar(moment.position, { ...found, moves: line });
  return { ...found, isOnPar: isOnPar(found) };
}

async function advise(engine: Engine, { position, at }: Moment): Promise<Advice> {
  if (!parOf(position)) await bestFrom(engine, { position, at: 0 }, DEFAULT_TIME);
  const { moves, count, isOnPar } = await bestFrom(engine, { position, at }, DEFAULT_TIME / 2);
  let reachable = 0;
  let lost = at;
  while (!isOnPar && lost - reachable > 1) {
    const middle = (reachable + lost) >> 1;
    if ((await bestFrom(engine, { position, at: middle }, DEFAULT_TIME / 4)).isOnPar) reachable = middle;
    else lost = middle;
  }
  const finish = readMoves(moves);
  const choice = asChoice({ position, at }, finish);
  if (choice) course.lines.unshift(wholeLine({ position, at }, choice.line));
  return { move: (choice?.moves ?? finish)[0], choice, count, slip: isOnPar ? undefined : lost };
}

/** The next grade of hint. */
export function askHint(): void {
  const { grade, advice } = useHint.getState();
  const moment = useGame.getState();
  if (!allowsHints(moment.position)) return;
  if (advice?.move) {
    useHint.setState({ grade: grade === 'idea' ? 'cone' : 'move' });
    pick(advice.move.cone);
    const tower = towerOf(moment);
    if (advice.choice && grade !== 'idea')
      hold({ tower, cone: tower.cones[advice.choice.cone], place: advice.choice.end });
  }
  if (grade) return;
  pause();
  stopWorking();
  controller = new AbortController();
  const { signal } = controller;
  useHint.setState({ grade: 'idea' });
  // A hint that set out for one par while another was being found would lead astray.
  parSearch()
    .then(() => lanes.play.run((engine) => advise(engine, moment), signal))
    .then(
      (found) => useHint.setState({ advice: found }),
      (error) => signal.aborted || (clearHint(), warn(error)),
    );
}
