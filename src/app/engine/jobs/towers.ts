import { readMoves } from '../../../game/moves.ts';
import type { TowerOptions } from '../../../solve/lowering/towers.ts';
import { baseOf, powerCones, type Problem } from '../../../solve/problem.ts';
import { DEFAULT_TIME } from '../../../strategies/best/search.ts';
import { decompose } from '../../../strategies/decompose.ts';
import { openCones } from '../../../tower/leaves.ts';
import { onNormBase, replay } from '../../../tower/play.ts';
import type { Game } from '../../../tower/tower.ts';
import { fromWire, keyOf, type WireGame } from '../wire.ts';
import { loadAtlas } from './assets.ts';
import { search } from './play.ts';

const MOST_KEPT = 2000;

// Kept, so that a slider or an edit changes the numbers and never the tower.
let completed: { key: string; game: Game } | undefined;
const searched = new Map<string, Game>();

async function complete(wire: WireGame, known: readonly string[]): Promise<Game> {
  if (completed?.key === keyOf(wire)) return completed.game;
  const game = fromWire(wire);
  const isFinished = openCones(replay(game)).length === 0;
  const request = { game: wire, goal: 'second-order', known } as const;
  const rest = isFinished ? '' : (await search(request, DEFAULT_TIME / (known.length > 0 ? 10 : 2))).moves;
  completed = { key: keyOf(wire), game: { ...game, moves: [...game.moves, ...readMoves(rest)] } };
  return completed.game;
}

/** Cones of the α on the screen get the tower on the screen, finished if need be. The rest are searched for. */
export async function towersFrom(
  problem: Problem,
  onScreen: WireGame | undefined,
  known: readonly string[],
): Promise<TowerOptions['towerFor']> {
  const fits = (alpha: Game['alpha']) => alpha.join() === onScreen?.alpha.join();
  const blocks = powerCones(problem).map(({ block }) => block);
  const own = blocks.some(({ alpha }) => fits(alpha)) ? await complete(onScreen!, known) : undefined;
  const isOwn = (alpha: Game['alpha'], base: Game['base']) =>
    fits(alpha) && (base === 'norm' || onScreen?.base === 'simple');
  const atlas = blocks.every((block) => isOwn(block.alpha, baseOf(block))) ? undefined : await loadAtlas();
  if (searched.size > MOST_KEPT) searched.clear();
  return (alpha, base, milliseconds) => {
    if (own && isOwn(alpha, base)) return base === 'norm' ? onNormBase(own) : own;
    const key = `${base} ${alpha}`;
    if (!searched.has(key)) searched.set(key, decompose(alpha, { base, milliseconds }, () => atlas!).game);
    return searched.get(key)!;
  };
}
