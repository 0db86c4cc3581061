// Par is the best count known for the α on the screen. Any search that beats it lowers it.
import { create } from 'zustand';
import { grouped } from '../../cone/counted.ts';
import type { Position } from '../../game/position.ts';
import { DEFAULT_TIME } from '../../strategies/best/search.ts';
import { stronger } from '../../minimality/lower-bound.ts';
import type { Found } from '../engine/jobs/play.ts';
import { lanes } from '../engine/lanes.ts';
import { useGame } from './game.ts';
import { keepProof, withKeptProof } from './kept-proofs.ts';
import { warn } from './notices.ts';

const MOST_REMEMBERED = 50;

export const SLICE_MILLISECONDS = 100;

/** A whole tower, from the first move. */
export interface Par extends Pick<Found, 'moves' | 'count' | 'bound'> {
  /** The first search for it has ended. */
  readonly isSettled: boolean;
}

export type Subject = Pick<Position, 'alpha' | 'base' | 'goal'>;

const usePars = create<ReadonlyMap<string, Par>>(() => new Map());

export const keyOf = ({ alpha, base, goal }: Subject): string => `${goal} ${base} ${alpha}`;

export const parOf = (subject: Subject): Par | undefined => usePars.getState().get(keyOf(subject));

export const usePar = (subject: Subject): Par | undefined => usePars((pars) => pars.get(keyOf(subject)));

export const onParChange = usePars.subscribe;

export const isProved = (par: Par): boolean => par.count === par.bound.cones;

export const standingOf = (par: Par): string =>
  isProved(par) ? 'proved minimal' : `best known, at least ${grouped(par.bound.cones)}`;

export function offerPar(subject: Subject, offered: Omit<Par, 'isSettled'>, settles = false): void {
  const old = parOf(subject);
  const found = old || subject.goal !== 'second-order' ? offered : withKeptProof(subject, offered);
  const { moves, count } = old && old.count <= found.count ? old : found;
  const bound = old ? stronger(old.bound, found.bound) : found.bound;
  const isSettled = settles || count === bound.cones || (old?.isSettled ?? false);
  if (old?.count === count && old.bound === bound && old.isSettled === isSettled) return;
  if (bound.search) keepProof(subject, { moves, count, bound });
  const others = [...usePars.getState()].slice(-MOST_REMEMBERED);
  usePars.setState(new Map(others).set(keyOf(subject), { moves, count, bound, isSettled }), true);
}

let searching: Promise<unknown> = Promise.resolve();

/** Resolves when the search for par has ended, one way or another. */
export const parSearch = (): Promise<unknown> => searching;

function findPar({ alpha, base, goal }: Subject, signal: AbortSignal): void {
  const request = { game: { alpha, base, moves: '' }, goal, proves: true };
  searching = lanes.par
    .run(async (engine) => {
      for (let left = DEFAULT_TIME / SLICE_MILLISECONDS; left > 0 && !signal.aborted; left--) {
        const found = await engine.search(request, SLICE_MILLISECONDS);
        offerPar({ alpha, base, goal }, found, found.done || left === 1);
        if (found.done || isProved(parOf({ alpha, base, goal })!)) break;
      }
    }, signal)
    .catch((error) => {
      const retry = { label: 'Try again', run: () => findPar({ alpha, base, goal }, signal) };
      if (!signal.aborted) warn(error, retry);
    });
}

let sought = { key: '', controller: new AbortController() };

/** Starts the search for the α on the screen, unless it is under way or has ended. */
export function seekPar(): void {
  const { position } = useGame.getState();
  if (keyOf(position) === sought.key) return;
  sought.controller.abort();
  sought = { key: keyOf(position), controller: new AbortController() };
  if (!parOf(position)?.isSettled) findPar(position, sought.controller.signal);
}
