import { create } from 'zustand';
import { seek, useGame } from './game.ts';

/** A long game is played faster, to take about this long in all. */
const SLOWEST = 800;
const FASTEST = 60;
const WHOLE = 8000;

export const useIsPlaying = create<boolean>(() => false);

let timer: number | undefined;

export function pause(): void {
  clearTimeout(timer);
  useIsPlaying.setState(false, true);
}

/** Plays the moves that lie ahead, until they end or the position changes. */
export function resume(): void {
  pause();
  const { position, at } = useGame.getState();
  if (position.moves.length === 0) return;
  if (at === position.moves.length) seek(0);
  const delay = Math.max(FASTEST, Math.min(SLOWEST, WHOLE / position.moves.length));
  const tick = () => {
    if (useGame.getState().position !== position) return pause();
    seek(useGame.getState().at + 1);
    if (useGame.getState().at === position.moves.length) return pause();
    timer = window.setTimeout(tick, delay);
  };
  useIsPlaying.setState(true, true);
  timer = window.setTimeout(tick, delay / 2);
}

export const togglePlayback = (): void => (useIsPlaying.getState() ? pause() : resume());

export function scrubTo(at: number): void {
  pause();
  seek(at);
}

export const stepBy = (moves: number): void => scrubTo(useGame.getState().at + moves);
