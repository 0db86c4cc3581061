import type { ExportOptions } from '../../../formats/exports/exporter.ts';
import { EXPORTERS } from '../../../formats/exports/index.ts';
import { readMoves, writeMoves } from '../../../game/moves.ts';
import { provedBound } from '../../../minimality/proved-bound.ts';
import { Search } from '../../../strategies/best/search.ts';
import { STRATEGIES } from '../../../strategies/index.ts';
import { countingBound, stronger, type Bound } from '../../../minimality/lower-bound.ts';
import { powerChain } from '../../../strategies/power-chain.ts';
import { playStrategy } from '../../../strategies/strategy.ts';
import { subsetSum } from '../../../strategies/subset-sum.ts';
import { score } from '../../../tower/leaves.ts';
import { replay, type Line } from '../../../tower/play.ts';
import type { Goal } from '../../../tower/tower.ts';
import { faultInTower } from '../../../tower/verify.ts';
import { fromWire, keyOf, type WireGame } from '../wire.ts';
import { loadAtlas } from './assets.ts';

/** With no more entries than this, a fixed strategy is tried before the atlas is fetched. */
const FEW_ENTRIES = 20;

export interface SearchRequest {
  readonly game: WireGame;
  readonly goal: Goal;
  readonly below?: number;
  /** Ways to finish that the result must match or beat. */
  readonly known?: readonly string[];
  /** Before the first move, spend steps on a proof too, where one is within reach. */
  readonly proves?: boolean;
  /** What has been proved elsewhere. */
  readonly bound?: Bound;
}

export interface Found {
  /** From the position on. */
  readonly moves: string;
  readonly count: number;
  readonly bound: Bound;
  readonly steps: number;
  /** Searching on would find nothing better. */
  readonly done: boolean;
}

/** The last search, and the known lines that it has been offered. */
let current: { key: string; search: Search; offered: Set<string> } | undefined;

const summary = (line: Line) => ({ moves: writeMoves(line.moves), count: score(line.tower) });

/** The best way to finish. Asked again about the same position, the search goes on from where it stopped. */
export async function search(request: SearchRequest, milliseconds: number): Promise<Found> {
  const { game, goal, below = 0, known = [], proves = false } = request;
  const key = `${below} ${proves} ${goal} ${keyOf(game)}`;
  if (current?.key !== key) {
    const tower = replay(fromWire(game));
    const bound = countingBound(game.alpha, game.base, goal);
    const isChain = goal === 'power-chain';
    if (isChain || (game.alpha.length <= FEW_ENTRIES && below === 0 && known.length === 0)) {
      const plain = summary(playStrategy(isChain ? powerChain : subsetSum, tower, below));
      if (isChain || plain.count === bound.cones) return { ...plain, bound, steps: 0, done: true };
    }
    const options = { below, proving: proves ? 'within-reach' : undefined, bound: request.bound } as const;
    current = { key, search: new Search(tower, await loadAtlas(), options), offered: new Set() };
  }
  for (const line of known) {
    if (!current.offered.has(line)) current.search.offer(readMoves(line));
    current.offered.add(line);
  }
  const running = current.search.run({ milliseconds });
  const best = summary(running.result());
  const bound = stronger(running.bound, request.bound ?? running.bound);
  const done = running.done || (below === 0 && best.count === bound.cones);
  return { ...best, bound, steps: running.steps, done };
}

export function playFixed(game: WireGame, name: string, below: number): string {
  const strategy = STRATEGIES.find((candidate) => candidate.name === name)!;
  return writeMoves(playStrategy(strategy, replay(fromWire(game)), below).moves);
}

export const findFault = (game: WireGame, goal: Goal): string | undefined =>
  faultInTower(replay(fromWire(game)), goal);

/** The count of an answer if it passes the verifier, and the least that is possible. */
export async function mark(game: WireGame, goal: Goal): Promise<{ count?: number; least?: number }> {
  const tower = replay(fromWire(game));
  if (faultInTower(tower, goal)) return {};
  const { alpha, base } = game;
  const bound =
    goal === 'second-order' ? provedBound(alpha, base, await loadAtlas()) : countingBound(alpha, base, goal);
  return { count: score(tower), least: bound.cones };
}

export function exportTower(game: WireGame, goal: Goal, format: string, options: ExportOptions): string {
  const exporter = EXPORTERS.find(({ name }) => name === format)!;
  return exporter.write(replay(fromWire(game)), goal, { inequality: game.inequality, ...options });
}
