import { hierarchy, tree } from 'd3';
import { subtree, type Cone, type Tower } from '../../tower/tower.ts';
import { cardOf, type Card, type CardOptions } from './card.ts';
import { around, type Box } from '../shapes.ts';

const COLUMN_GAP = 18;
const ROW_GAP = 50;
const GRID_GAP = 8;
/** More leaves than this on one side of a cone are set in a grid. */
const MOST_IN_A_ROW = 3;

export interface LayoutOptions extends CardOptions {
  /** The cones whose descendants are hidden. */
  readonly folded?: ReadonlySet<number>;
}

export interface Placed extends Box {
  readonly cone: Cone;
  readonly card: Card;
  readonly depth: number;
  /** The number of cards folded away below it. */
  readonly hidden: number;
}

/** Cards that hang from one edge: a single one, or a grid of leaves. */
export interface Group extends Box {
  readonly members: readonly Placed[];
  /** Where the edge from its parent starts to bend. */
  readonly junction: number;
}

export interface Layout {
  /** By cone id, with each cone before those below it. */
  readonly cards: ReadonlyMap<number, Placed>;
  readonly groups: readonly Group[];
  readonly bounds: Box;
}

// Most cones outlive a move, and so can their cards.
const known = new WeakMap<Cone, { key: unknown[]; card: Card }>();

function rememberedCard(tower: Tower, cone: Cone, options: CardOptions): Card {
  const key = [tower.replaced, options.goal, options.footer];
  if (!known.get(cone)?.key.every((part, i) => part === key[i]))
    known.set(cone, { key, card: cardOf(tower, cone, options) });
  return known.get(cone)!.card;
}

/** The cone that carries on stands in the middle, and an odd part changes sides, so a long game runs straight down. */
function childGroups(tower: Tower, { children }: Cone, depth: number): Cone[][] {
  const cones = children.map((id) => tower.cones[id]);
  const parts = cones.slice(0, -1);
  const last = cones.slice(-1);
  const side = (some: Cone[]): Cone[][] => {
    const leaves = some.filter((cone) => cone.children.length === 0);
    if (leaves.length <= MOST_IN_A_ROW) return some.map((cone) => [cone]);
    return [leaves, ...some.filter((cone) => cone.children.length > 0).map((cone) => [cone])];
  };
  const half = (parts.length + Number(depth % 2 === 0)) >> 1;
  return last.length === 0 ? [] : [...side(parts.slice(0, half)), last, ...side(parts.slice(half)).reverse()];
}

function gridOf(cones: readonly Cone[], cards: readonly Card[]) {
  const inset = cones.length > 1 ? GRID_GAP : 0;
  const cell = around(cards.map(({ width, height }) => ({ x: 0, y: 0, width, height })));
  const columns = Math.ceil(Math.sqrt(cones.length * 0.8));
  const across = cell.width + inset;
  const down = cell.height + inset;
  const offsets = cones.map((_, i) => [
    inset + (i % columns) * across,
    inset + Math.floor(i / columns) * down,
  ]);
  const width = columns * across + inset;
  const height = Math.ceil(cones.length / columns) * down + inset;
  return { cones, cards, offsets, width, height };
}

export function layOut(tower: Tower, { folded, ...options }: LayoutOptions = {}): Layout {
  const grid = (cones: Cone[], depth: number) => ({
    ...gridOf(
      cones,
      cones.map((cone) => rememberedCard(tower, cone, options)),
    ),
    depth,
  });
  const root = tree<ReturnType<typeof grid>>()
    .nodeSize([1, 1])
    .separation((a, b) => (a.data.width + b.data.width) / 2 + COLUMN_GAP)(
    hierarchy(grid([tower.cones[0]], 0), ({ cones: [cone], depth }) =>
      folded?.has(cone.id) ? [] : childGroups(tower, cone, depth).map((cones) => grid(cones, depth + 1)),
    ),
  );
  const heights: number[] = [];
  root.each(({ depth, data }) => (heights[depth] = Math.max(heights[depth] ?? 0, data.height)));
  const tops = [0];
  for (const height of heights) tops.push(tops.at(-1)! + height + ROW_GAP);

  const groups: Group[] = [];
  root.eachBefore(({ depth, x: centre, data: { cones, cards, offsets, width, height } }) => {
    const x = Math.round(centre - width / 2);
    const y = tops[depth];
    const members = cones.map((cone, i) => ({
      cone,
      card: cards[i],
      depth,
      hidden: folded?.has(cone.id) ? subtree(tower, cone.id).size - 1 : 0,
      x: x + offsets[i][0],
      y: y + offsets[i][1],
      width: cards[i].width,
      height: cards[i].height,
    }));
    groups.push({ x, y, width, height, members, junction: y - ROW_GAP / 2 });
  });
  const cards = new Map(groups.flatMap(({ members }) => members.map((placed) => [placed.cone.id, placed])));
  return { cards, groups, bounds: around(groups, ROW_GAP / 2 + 8) };
}
