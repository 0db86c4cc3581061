// The work behind proof.ts, which is loaded when it is first asked for.
import { writeMoves } from '../../game/moves.ts';
import type { Graph } from '../../minimality/graph.ts';
import { chainOf, isSearchable, raisedBySearch, type Bound } from '../../minimality/lower-bound.ts';
import {
  Census,
  MOST_TOWERS,
  SHARES_PER_PROVER,
  sizeOf,
  takeCensus,
  type RemoteProver,
} from '../../minimality/proof/census.ts';
import { timeLeft } from '../../minimality/proof/time-left.ts';
import { wholeTower } from '../../strategies/unfold.ts';
import { score } from '../../tower/leaves.ts';
import { newTower } from '../../tower/tower.ts';
import { verified } from '../../tower/verify.ts';
import { withProvers } from '../engine/provers.ts';
import { keepProof } from './kept-proofs.ts';
import { announce } from './notices.ts';
import { keyOf, offerPar, parOf, standingOf, type Par, type Subject } from './par.ts';

export interface CensusProgress {
  /** The size that is being searched. */
  readonly cones: number;
  readonly graphs: number;
  readonly fraction: number;
  readonly timeLeft: string;
  readonly cores: number;
}

/** The minimal towers so far, no two of which differ only in their names. */
export interface Listing {
  readonly towers: readonly Graph[];
  readonly isComplete: boolean;
}

interface Job {
  readonly subject: Subject;
  readonly par: Par;
  readonly afresh: boolean;
  readonly signal: AbortSignal;
  show(state: { progress?: CensusProgress; bound?: Bound; listing?: Listing }): void;
}

const MILLISECONDS_PER_UPDATE = 100;

/** Searches that were stopped, until the page is closed. */
const unfinished = new Map<string, Census>();

async function censusOf(
  { subject, afresh, signal, show }: Job,
  provers: readonly RemoteProver[],
  cones: number,
  wanted: number,
  onUpdate?: (census: Census) => void,
): Promise<Census> {
  const key = `${keyOf(subject)} ${cones} ${wanted}`;
  const census =
    (afresh ? undefined : unfinished.get(key)) ??
    new Census(sizeOf(subject.alpha, subject.base, cones), wanted, SHARES_PER_PROVER * provers.length);
  census.reopen();
  unfinished.set(key, census);

  const began = performance.now();
  const before = census.fraction;
  let updated = -Infinity;
  const update = () => {
    signal.throwIfAborted();
    if (performance.now() - updated < MILLISECONDS_PER_UPDATE) return;
    updated = performance.now();
    const { graphs, fraction } = census;
    const left = timeLeft(updated - began, (fraction - before) / (1 - before));
    show({ progress: { cones, graphs, fraction, timeLeft: left, cores: provers.length } });
    onUpdate?.(census);
  };
  update();
  await takeCensus(census, provers, update);
  unfinished.delete(key);
  return census;
}

export async function proving(job: Job): Promise<void> {
  const { subject, par, afresh, signal, show } = job;
  let bound = afresh ? chainOf(par.bound)[0] : par.bound;
  let { moves, count } = par;
  show({ bound });
  await withProvers(async (provers) => {
    while (bound.cones < count && isSearchable(bound.cones)) {
      const census = await censusOf(job, provers, bound.cones, 1);
      if (census.count === 0) {
        bound = raisedBySearch(bound, census.graphs);
      } else {
        const line = wholeTower(newTower(subject.alpha, subject.base), census.towers[0]);
        moves = writeMoves(line.moves);
        count = score(verified(line.tower, subject.goal));
      }
      offerPar(subject, { moves, count, bound });
      keepProof(subject, { moves, count, bound });
      show({ bound });
      // The user may have had a strategy find a smaller tower meanwhile.
      ({ moves, count } = parOf(subject)!);
    }
  }, signal);
  announce(`Par ${count}, ${standingOf(parOf(subject)!)}.`);
}

export function listing(job: Job): Promise<void> {
  const { par, signal, show } = job;
  const showTowers = ({ towers, isComplete }: Census) =>
    show({
      listing: {
        towers: towers.slice(0, MOST_TOWERS),
        isComplete: isComplete && towers.length <= MOST_TOWERS,
      },
    });
  return withProvers(
    async (provers) => showTowers(await censusOf(job, provers, par.count, MOST_TOWERS + 1, showTowers)),
    signal,
  );
}
