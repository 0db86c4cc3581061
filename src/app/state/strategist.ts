// Lets a strategy play from the tower on the screen. Its moves go on the timeline as one step of undo.
import { create } from 'zustand';
import { readMoves } from '../../game/moves.ts';
import { atEnd, gameAt, type Moment, type Position } from '../../game/position.ts';
import { inheritTowers } from '../../game/timeline.ts';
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

/** One strategy at work, from one moment. */
interface StrategyRun extends Required<PlayOptions> {
  readonly name: string;
  readonly from: Moment;
  /** The position that the run last saw or made. Any other ends it. */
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

let current: StrategyRun | undefined;

function dropRun(): void {
  current?.controller.abort();
  current = undefined;
  useStrategist.setState({ isWorking: false }, true);
}

/** A strategy stops once the position is one that it did not make. */
export function dropStaleRun(): void {
  if (current && useGame.getState().position !== current.position) dropRun();
}

async function deliver(run: StrategyRun, moves: string, show: StrategyRun['show']): Promise<void> {
  const { signal } = run.controller;
  const position = { ...run.from.position, moves: [...gameAt(run.from).moves, ...readMoves(moves)] };
  // Building a large tower and drawing it would make one long task.
  inheritTowers(position, run.from.position);
  if (show === 'end') towerOf(atEnd(position));
  await new Promise((settle) => setTimeout(settle));
  signal.throwIfAborted();
  run.position = position;
  (run.continues ? amend : commit)(run.position, show === 'end' ? undefined : run.from.at);
  run.continues = true;
  if (show === 'play' && moves !== '') resume();
}

async function search(run: StrategyRun, engine: Engine, milliseconds: number): Promise<void> {
  const { signal } = run.controller;
  for (let spent = 0; spent < milliseconds; spent += SLICE_MILLISECONDS) {
    const old = useStrategist.getState().found;
    const whole = requestFrom(run.from);
    const known = [...(old ? [old.moves] : []), ...(run.below === 0 ? whole.known : [])];
    const found = await engine.search(
      { ...whole, below: run.below, known, proves: true },
      SLICE_MILLISECONDS,
    );
    signal.throwIfAborted();
    // While better towers keep coming, each is shown whole.
    const show = run.show === 'play' && (old || !found.done) ? 'end' : run.show;
    if (!old || found.count < old.count) await deliver(run, found.moves, show);
    if (run.below === 0)
      offerPar(run.from.position, { ...found, moves: joined(whole.game.moves, found.moves) });
    useStrategist.setState({ found });
    if (found.done) return;
  }
}

async function work(run: StrategyRun, milliseconds: number): Promise<void> {
  run.controller = new AbortController();
  const { signal } = run.controller;
  useStrategist.setState({ isWorking: true });
  try {
    await lanes.play.run(async (engine) => {
      if (run.name === BEST.name) return search(run, engine, milliseconds);
      const moves = await engine.playFixed(requestFrom(run.from).game, run.name, run.below);
      signal.throwIfAborted();
      await deliver(run, moves, run.show);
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
  dropRun();
  const from = { position, at: isFinished && show === 'play' ? 0 : state.at };
  current = {
    name,
    from,
    below,
    show,
    continues,
    position: state.position,
    controller: new AbortController(),
  };
  useStrategist.setState({ title });
  return work(current, DEFAULT_TIME);
}

export function stopWorking(): void {
  current?.controller.abort();
  useStrategist.setState({ isWorking: false });
}

/** Until it is stopped. */
export const searchOn = (): void => void (current && work(current, Infinity));
