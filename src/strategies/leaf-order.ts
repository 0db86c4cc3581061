// The leaves of a tower of variables can stand in any order. The order decides what rule 5 can remove.
import { isPowerOfTwo } from '../cone/weights.ts';
import { Line, replay, withoutSubtree } from '../tower/play.ts';
import { type Cone, type Game, type Move, type TidyMove, type Tower } from '../tower/tower.ts';
import { evenly } from './strategy.ts';
import { pairNeighbours } from './tower-of-variables.ts';
import { shareAllTwins } from './twins.ts';

const MOST_LEAVES = 128;

const isRow = ({ terms }: Cone): boolean =>
  terms.length >= 4 &&
  terms.length <= MOST_LEAVES &&
  isPowerOfTwo(BigInt(terms.length)) &&
  terms.every((term) => term.weight === 1n);

/** The cone that lists the leaves of the tower of variables that this cone is part of, or leads to. */
export function rowOfLeaves(tower: Tower, cone: Cone): Cone | undefined {
  for (let next: Cone | undefined = cone; next; next = tower.cones[next.parent ?? -1]) {
    let row = next;
    while (row.move && row.move.rule !== 'split' && row.children.length > 0)
      row = tower.cones[row.children.at(-1)!];
    const isWrittenOut = row.parent !== undefined && tower.cones[row.parent].move?.rule === 'tidy';
    if (isWrittenOut && row.move && isRow(row)) return row;
  }
  return undefined;
}

/** The game with the leaves in a new order, given by their old places, and paired again. */
export function reordered(game: Game, row: Cone, order: readonly number[]): { moves: Move[]; row: number } {
  const tower = replay(game);
  const parent = tower.cones[row.parent!];
  // The parent is older than every move that is taken back, so it keeps its id.
  const kept = withoutSubtree(game, parent.id);
  const line = new Line(replay({ ...game, moves: kept }), kept);
  const entryOf = (leaf: number) =>
    (parent.move as TidyMove).entries?.[leaf].entry ??
    parent.terms.findIndex(({ variable }) => variable === row.terms[leaf].variable);
  const next = line.advance({ rule: 'tidy', cone: parent.id, entries: evenly(order.map(entryOf), 1n) });
  pairNeighbours(line, next);
  return { moves: line.moves, row: next.id };
}

/** Each variable in blocks whose sizes are powers of two, the largest first, so that most pairs are alike. */
export function orderByBlocks({ terms }: Cone): number[] {
  const blocks: number[][] = [];
  for (const variable of new Set(terms.map((term) => term.variable))) {
    const places = [...terms.keys()].filter((leaf) => terms[leaf].variable === variable);
    while (places.length > 0) blocks.push(places.splice(0, 2 ** Math.floor(Math.log2(places.length))));
  }
  return blocks.sort((a, b) => b.length - a.length).flat();
}

/** All the shares that can be made below a row. */
export function sharing(tower: Tower, row: Cone): Line {
  const line = new Line(tower);
  shareAllTwins(line, row.id);
  return line;
}
