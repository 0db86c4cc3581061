// Stepping through a game asks for the same towers again and again, so the latest line of play is kept.
import { attempt, InputError } from '../cone/input-error.ts';
import { applyMove } from './play.ts';
import { newTower, type Game, type Tower } from './tower.ts';

/** Each tower has its own list of cones, so in a long game only some are kept. */
const CONES_PER_STRIDE = 400;

let kept: { game: Game; towers: (Tower | undefined)[] } | undefined;

const startOf = ({ alpha, base, names }: Game): string => `${alpha} ${base} ${JSON.stringify(names)}`;

function towersOf(game: Game): (Tower | undefined)[] {
  if (!kept || startOf(kept.game) !== startOf(game)) {
    kept = { game, towers: [newTower(game.alpha, game.base, game.names)] };
  } else if (kept.game.moves !== game.moves) {
    const parting = kept.game.moves.findIndex((move, i) => move !== game.moves[i]);
    kept = { game, towers: kept.towers.slice(0, parting < 0 ? undefined : parting + 1) };
  }
  return kept.towers;
}

/** The tower after the first `at` moves. An illegal move throws an InputError with its number. */
export function towerAt(game: Game, at = game.moves.length): Tower {
  const towers = towersOf(game);
  const start = towers.findLastIndex((tower, i) => tower && i <= at);
  let tower = towers[start]!;
  for (let made = start + 1; made <= at; made++) {
    const next = attempt(() => applyMove(tower, game.moves[made - 1]));
    if (next instanceof InputError) throw new InputError(`Move ${made} is not legal. ${next.message}`);
    tower = next;
    if (made === at || made % Math.ceil(tower.cones.length / CONES_PER_STRIDE) === 0) towers[made] = tower;
  }
  return tower;
}
