import { orRefusal, InputError } from '../cone/input-error.ts';
import { coprime, whole } from '../cone/weights.ts';
import { isLeaf } from './leaves.ts';
import { expand } from './rules/expand.ts';
import { share } from './rules/share.ts';
import { split } from './rules/split.ts';
import { tidy } from './rules/tidy.ts';
import {
  newTower,
  subtree,
  variableCount,
  type Cone,
  type Game,
  type Move,
  type Portion,
  type Tower,
} from './tower.ts';

/** The tower after one more move. An illegal move throws an InputError that says why. */
export function applyMove(tower: Tower, move: Move): Tower {
  const cone = tower.cones[move.cone];
  if (!cone) throw new InputError(`The tower has no cone ${move.cone}.`);
  if (!isLeaf(cone)) throw new InputError('That cone has been rewritten already.');
  switch (move.rule) {
    case 'tidy':
      return tidy(tower, cone, move);
    case 'split':
      return split(tower, cone, move);
    case 'expand':
      return expand(tower, cone, move);
    case 'share':
      return share(tower, cone, move);
  }
}

export const applyMoves = (tower: Tower, moves: readonly Move[]): Tower => moves.reduce(applyMove, tower);

export const replay = ({ alpha, base, names, moves }: Game): Tower =>
  applyMoves(newTower(alpha, base, names), moves);

/** A line of play under construction: the moves so far, and where they lead. */
export class Line {
  readonly moves: Move[];
  tower: Tower;

  constructor(tower: Tower, moves: readonly Move[] = []) {
    this.tower = tower;
    this.moves = [...moves];
  }

  /** A copy that can go its own way. */
  fork(): Line {
    return new Line(this.tower, this.moves);
  }

  /** Makes the move, and returns the new cones. The one that carries on from the old cone comes last. */
  play(move: Move): Cone[] {
    const firstNew = this.tower.cones.length;
    this.tower = applyMove(this.tower, move);
    this.moves.push(move);
    return this.tower.cones.slice(firstNew);
  }

  /** Makes the move, and returns the cone that carries on from the old one. */
  advance(move: Move): Cone {
    return this.play(move).at(-1)!;
  }
}

/** The moves that are left when those on one cone and below it are taken back, renumbered. */
export function withoutSubtree(game: Game, id: number): Move[] {
  const removed = subtree(replay(game), id);
  let original = newTower(game.alpha, game.base);
  const line = new Line(original);
  const cones = new Map([[0, 0]]);
  const variables = new Map(Array.from({ length: variableCount(original) }, (_, v) => [v, v]));
  for (const move of game.moves) {
    const oldVariables = variableCount(original);
    const newVariables = variableCount(line.tower);
    original = applyMove(original, move);
    const cone = cones.get(move.cone);
    if (cone === undefined || removed.has(move.cone)) continue;
    const twin = move.rule === 'share' && { twin: variables.get(move.twin) ?? -1 };
    // A move elsewhere may have leant on what is removed, as a share does. It goes too.
    const children = orRefusal(() => line.play({ ...move, cone, ...twin }));
    if (children instanceof InputError) continue;
    children.forEach((child, i) => cones.set(original.cones[move.cone].children[i], child.id));
    for (let v = oldVariables; v < variableCount(original); v++)
      variables.set(v, v - oldVariables + newVariables);
  }
  return line.moves;
}

/** The same tower for a norm base: rule 3 comes first, and its u stands in for z. */
export function onNormBase(game: Game): Game {
  if (game.base === 'norm') return game;
  // Rule 3 drops the root's zeros, which moves its entries up, and leaves nothing for a standard tidy to do.
  const kept = [...game.alpha.keys()].filter((entry) => game.alpha[entry] > 0n);
  const atRoot = (portions: readonly Portion[]) =>
    portions
      .filter(({ weight }) => weight.n > 0n)
      .map(({ entry, weight }) => ({ entry: kept.indexOf(entry), weight }));
  const asTheyAre = coprime(game.alpha).map((weight, entry) => ({ entry, weight: whole(weight) }));
  const shifted = (move: Move): Move => {
    const cone = move.cone + 2;
    if (move.rule === 'share')
      return { ...move, cone, twin: move.twin + Number(move.twin >= game.alpha.length) };
    if (move.cone > 0 || move.rule === 'expand') return { ...move, cone };
    if (move.rule === 'split') return { ...move, cone, parts: move.parts.map(atRoot) };
    return { ...move, cone, entries: atRoot(move.entries ?? asTheyAre) };
  };
  const first: Move = { rule: 'expand', cone: 0, by: whole(0n) };
  return { ...game, base: 'norm', moves: [first, ...game.moves.map(shifted)] };
}
