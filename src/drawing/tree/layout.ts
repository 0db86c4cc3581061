import { hierarchy, tree } from 'd3';
import { numberingOf } from '../../tower/names.ts';
import { subtree, zOf, type Cone, type Tower } from '../../tower/tower.ts';
import { cardOf, type Card, type CardOptions } from './card.ts';
import { CAPTION, captionOf } from './caption.ts';
import { around, textWidth, type Box } from '../shapes.ts';

export const COLUMN_GAP = 22;
export const GRID_GAP = 18;
const ROW_GAP = 54;
const MARGIN = 18;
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
  readonly isInGrid: boolean;
  /** The words below it. A grid has no room for them. */
  readonly caption?: string;
  /** The number of cards folded away below it. */
  readonly hidden: number;
}

/** Cards that hang from one edge: a single one, or a grid of leaves. */
export interface Group extends Box {
  readonly members: readonly Placed[];
  /** Where the edge from its parent starts to bend. */
  readonly junction: number;
}

export interface Row {
  readonly top: number;
  /** The room that each group takes, with its caption. */
  readonly groups: Box[];
}

export interface Layout {
  /** By cone id, with each cone before those below it. */
  readonly cards: ReadonlyMap<number, Placed>;
  readonly groups: readonly Group[];
  /** By depth. */
  readonly rows: readonly Row[];
  readonly bounds: Box;
}

type Entry = Pick<Placed, 'cone' | 'card' | 'caption'>;

// Most cones outlive a move, and so can their cards.
const known = new WeakMap<Cone, Entry & { key: readonly unknown[] }>();

/** All that a card shows but its cone. The u's are renumbered only when one of them becomes a v. */
function keyOf(tower: Tower, { goal, footer }: CardOptions): unknown[] {
  const gone = tower.auxiliaries.flatMap((_, i) =>
    numberingOf(tower, zOf(tower) + 1 + i).kind === 'v' ? i : [],
  );
  return [tower.replaced, tower.names, gone.join(), goal, footer];
}

function entryOf(tower: Tower, cone: Cone, options: CardOptions, key: readonly unknown[]): Entry {
  if (!known.get(cone)?.key.every((part, i) => part === key[i]))
    known.set(cone, { key, cone, card: cardOf(tower, cone, options), caption: captionOf(tower, cone) });
  return known.get(cone)!;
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

function gridOf(entries: readonly Entry[], depth: number) {
  const isGrid = entries.length > 1;
  const inset = isGrid ? GRID_GAP : 0;
  const cell = around(entries.map(({ card }) => ({ x: 0, y: 0, width: card.width, height: card.height })));
  const columns = Math.ceil(Math.sqrt(entries.length * 0.4));
  const across = cell.width + inset;
  const down = cell.height + inset;
  const offsets = entries.map((_, i) => [
    inset + (i % columns) * across,
    inset + Math.floor(i / columns) * down,
  ]);
  const width = columns * across + inset;
  const height = Math.ceil(entries.length / columns) * down + inset;
  const room = Math.max(width, isGrid ? 0 : textWidth(entries[0].caption ?? '', CAPTION.size));
  return { entries, depth, isGrid, offsets, width, height, room };
}

export function layOut(tower: Tower, { folded, ...options }: LayoutOptions = {}): Layout {
  const key = keyOf(tower, options);
  const grid = (cones: Cone[], depth: number) =>
    gridOf(
      cones.map((cone) => entryOf(tower, cone, options, key)),
      depth,
    );
  const root = tree<ReturnType<typeof grid>>()
    .nodeSize([1, 1])
    .separation((a, b) => (a.data.room + b.data.room) / 2 + COLUMN_GAP)(
    hierarchy(grid([tower.cones[0]], 0), ({ entries: [{ cone }], depth }) =>
      folded?.has(cone.id) ? [] : childGroups(tower, cone, depth).map((cones) => grid(cones, depth + 1)),
    ),
  );
  const heights: number[] = [];
  root.each(({ depth, data }) => (heights[depth] = Math.max(heights[depth] ?? 0, data.height)));
  const rows: Row[] = [{ top: 0, groups: [] }];
  for (const height of heights) rows.push({ top: rows.at(-1)!.top + height + ROW_GAP, groups: [] });

  const groups: Group[] = [];
  root.eachBefore(({ depth, x: centre, data: { entries, isGrid, offsets, width, height, room } }) => {
    const x = Math.round(centre - width / 2);
    const y = rows[depth].top;
    const members = entries.map(({ cone, card, caption }, i) => ({
      cone,
      card,
      depth,
      isInGrid: isGrid,
      caption: isGrid ? undefined : caption,
      hidden: folded?.has(cone.id) ? subtree(tower, cone.id).size - 1 : 0,
      x: x + offsets[i][0],
      y: y + offsets[i][1],
      width: card.width,
      height: card.height,
    }));
    const below = members[0].caption ? CAPTION.gap + CAPTION.height : 0;
    groups.push({ x, y, width, height, members, junction: y - ROW_GAP + CAPTION.gap + CAPTION.height });
    rows[depth].groups.push({ x: centre - room / 2, y, width: room, height: height + below });
  });
  const cards = new Map(groups.flatMap(({ members }) => members.map((placed) => [placed.cone.id, placed])));
  const taken = rows.flatMap((row) => row.groups);
  return { cards, groups, rows, bounds: around(taken, MARGIN) };
}
