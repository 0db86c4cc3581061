// "Prove it", and the list of minimal towers: the exhaustive search on all cores, for the α on the screen.
import { create } from 'zustand';
import { shortTuple } from '../../game/describe.ts';
import { isSearchable, type Bound } from '../../minimality/lower-bound.ts';
import { useGame } from './game.ts';
import { inform, warn } from './notices.ts';
import { isProved, keyOf, parOf, parSearch, type Par, type Subject } from './par.ts';
import type { CensusProgress, Listing } from './proof-search.ts';

interface ProofState {
  readonly work?: 'proving' | 'listing';
  /** The search under way, or the one that was stopped and can go on. */
  readonly progress?: CensusProgress;
  /** As far as this run has raised it. `ruledOutBy` gives the sizes. */
  readonly bound?: Bound;
  readonly listing?: Listing;
}

/** Always about the α and the base on the screen. */
export const useProof = create<ProofState>(() => ({}));

let current: { subject: Subject; controller: AbortController } | undefined;

export const canProve = ({ goal }: Subject, par: Par): boolean =>
  goal === 'second-order' && !isProved(par) && isSearchable(par.bound.cones);

export const canList = ({ alpha, goal }: Subject, par: Par): boolean =>
  goal === 'second-order' && isProved(par) && isSearchable(par.count) && alpha.filter(Boolean).length > 1;

export function stopProof(): void {
  current?.controller.abort();
  useProof.setState({ work: undefined });
}

/** No proof runs unseen. Its finished shares are kept, so coming back to its α loses little. */
export function leaveProof(): void {
  if (!current || keyOf(current.subject) === keyOf(useGame.getState().position)) return;
  if (useProof.getState().work === 'proving')
    inform(`The proof for ${shortTuple(current.subject.alpha)} is paused.`);
  stopProof();
  current = undefined;
  useProof.setState({}, true);
}

async function run(work: NonNullable<ProofState['work']>, afresh: boolean): Promise<void> {
  stopProof();
  const { alpha, base, goal } = useGame.getState().position;
  const subject = { alpha, base, goal };
  current = { subject, controller: new AbortController() };
  const { signal } = current.controller;
  const show = (state: ProofState) => {
    if (!signal.aborted) useProof.setState(state);
  };
  useProof.setState({ work }, true);
  try {
    const [search] = await Promise.all([
      import('./proof-search.ts'),
      parOf(subject)?.isSettled || parSearch(),
    ]);
    const par = parOf(subject);
    if (par && goal === 'second-order') await search[work]({ subject, par, afresh, signal, show });
    show({ work: undefined, progress: undefined });
  } catch (error) {
    if (!signal.aborted) warn(error);
    show({ work: undefined });
  }
}

/** With `afresh`, sizes that are known to be impossible are ruled out again, for an audience to watch. */
export const startProof = ({ afresh = false } = {}): Promise<void> => run('proving', afresh);

export const listMinimalTowers = (): Promise<void> => run('listing', false);
