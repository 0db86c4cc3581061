// The towers that a game passes through. Asked twice about one game and one move, it gives the same object.
import { orRefusal, InputError } from '../cone/input-error.ts';
import { applyMove } from '../tower/play.ts';
import { newTower, type Game, type Tower } from '../tower/tower.ts';

/** Each tower has its own list of cones, so in a long game only some are kept. */
const CONES_PER_STRIDE = 400;

type Towers = (Tower | undefined)[];

/** By the number of moves made. They live as long as their game does. */
const timelines = new WeakMap<Game, Towers>();

function towersOf(game: Game): Towers {
  if (!timelines.has(game)) timelines.set(game, [newTower(game.alpha, game.base, game.names)]);
  return timelines.get(game)!;
}

const startOf = ({ alpha, base, names }: Game): string => `${alpha} ${base} ${JSON.stringify(names)}`;

/** Hands a new game the towers of the opening that it shares with an earlier one, so that they are not built again. */
export function inheritTowers(game: Game, earlier: Game): void {
  if (timelines.has(game) || startOf(game) !== startOf(earlier)) return;
  const parting = earlier.moves.findIndex((move, i) => move !== game.moves[i]);
  timelines.set(game, towersOf(earlier).slice(0, parting < 0 ? undefined : parting + 1));
}

/** The tower after the first `at` moves. An illegal move throws an InputError with its number. */
export function towerAt(game: Game, at = game.moves.length): Tower {
  const towers = towersOf(game);
  const start = towers.findLastIndex((tower, i) => tower && i <= at);
  let tower = towers[start]!;
  for (let made = start + 1; made <= at; made++) {
    const next = orRefusal(() => applyMove(tower, game.moves[made - 1]));
    if (next instanceof InputError) throw new InputError(`Move ${made} is not legal. ${next.message}`);
    tower = next;
    if (made === at || made % Math.ceil(tower.cones.length / CONES_PER_STRIDE) === 0) towers[made] = tower;
  }
  return tower;
}
