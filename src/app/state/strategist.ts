// Lets a strategy play from the tower on the screen. Its moves go on the timeline as one step of undo.
import { create } from 'zustand';
import { readMoves } from '../../game/moves.ts';
import { atEnd, gameAt, type Moment, type Position } from '../../game/position.ts';
import { DEFAULT_TIME } from '../../strategies/best/search.ts';
import { BEST, strategyChoice } from '../../strategies/index.ts';
import { openCones } from '../../tower/leaves.ts';
import type { Found } from '../engine/jobs/play.ts';
import { lanes, type Engine } from '../engine/lanes.ts';
import { joined } from '../engine/wire.ts';
import { amend, commit, towerOf, useGame } from './game.ts';
import { requestFrom } from './known-lines.ts';
import { warn } from './notices.ts';
import { offerPar, SLICE_MILLISECONDS } from './par.ts';
import { pause, resume } from './playback.ts';

interface PlayOptions {
  /** Finish only this cone. */
  readonly below?: number;
  /** Play the moves one by one, jump to their end, or leave them ahead on the timeline. */
  readonly show?: 'play' | 'end' | 'ahead';
  /** Part of the change just made, for undo. */
  readonly continues?: boolean;
}

interface Errand extends Required<PlayOptions> {
  readonly name: string;
  readonly from: Moment;
  /** The position that the errand last saw or made. Any other ends it. */
  position: Position;
  continues: boolean;
  controller: AbortController;
}

interface Strategist {
  readonly title?: string;
  readonly isWorking: boolean;
  /** Of the search. */
  readonly found?: Found;
}

export const useStrategist = create<Strategist>(() => ({ isWorking: false }));

let errand: Errand | undefined;

function dismissErrand(): void {
  errand?.controller.abort();
  errand = undefined;
  useStrategist.setState({ isWorking: false }, true);
}

useGame.subscribe(({ position }) => errand && position !== errand.position && dismissErrand());

async function deliver(task: Errand, moves: string, show: Errand['show']): Promise<void> {
  const { signal } = task.controller;
  const position = { ...task.from.position, moves: [...gameAt(task.from).moves, ...readMoves(moves)] };
  // Building a large tower and drawing it would make one long task.
  if (show === 'end') towerOf(atEnd(position));
  await new Promise((settle) => setTimeout(settle));
  signal.throwIfAborted();
  task.position = position;
  (task.continues ? amend : commit)(task.position, show === 'end' ? undefined : task.from.at);
  task.continues = true;
  if (show === 'play' && moves !== '') resume();
}

async function search(task: Errand, engine: Engine, milliseconds: number): Promise<void> {
  const { signal } = task.controller;
  for (let spent = 0; spent < milliseconds; spent += SLICE_MILLISECONDS) {
    const old = useStrategist.getState().found;
    const whole = requestFrom(task.from);
    const known = [...(old ? [old.moves] : []), ...(task.below === 0 ? whole.known : [])];
    const found = await engine.search({ ...whole, below: task.below, known }, SLICE_MILLISECONDS);
    signal.throwIfAborted();
    // While better towers keep coming, each is shown whole.
    const show = task.show === 'play' && (old || !found.done) ? 'end' : task.show;
    if (!old || found.count < old.count) await deliver(task, found.moves, show);
    if (task.below === 0)
      offerPar(task.from.position, { ...found, moves: joined(whole.game.moves, found.moves) });
    useStrategist.setState({ found });
    if (found.done) return;
  }
}

async function work(task: Errand, milliseconds: number): Promise<void> {
  const { signal } = (task.controller = new AbortController());
  useStrategist.setState({ isWorking: true });
  try {
    await lanes.play.run(async (engine) => {
      if (task.name === BEST.name) return search(task, engine, milliseconds);
      const moves = await engine.playFixed(requestFrom(task.from).game, task.name, task.below);
      signal.throwIfAborted();
      await deliver(task, moves, task.show);
    }, signal);
  } catch (error) {
    if (!signal.aborted) warn(error);
  }
  if (!signal.aborted) useStrategist.setState({ isWorking: false });
}

/** On a tower that is finished already, the strategy starts again. */
export function letPlay(
  name: string,
  { below = 0, show = 'play', continues = false }: PlayOptions = {},
): Promise<void> {
  const { goal, title } = strategyChoice(name);
  const state = useGame.getState();
  const isFinished = below === 0 && openCones(towerOf(state), goal).length === 0;
  const position = { ...state.position, goal: below === 0 ? goal : state.position.goal };
  pause();
  dismissErrand();
  const from = { position, at: isFinished && show === 'play' ? 0 : state.at };
  errand = {
    name,
    from,
    below,
    show,
    continues,
    position: state.position,
    controller: new AbortController(),
  };
  useStrategist.setState({ title });
  return work(errand, DEFAULT_TIME);
}

export function stopWorking(): void {
  errand?.controller.abort();
  useStrategist.setState({ isWorking: false });
}

/** Until it is stopped. */
export const searchOn = (): void => void (errand && work(errand, Infinity));
