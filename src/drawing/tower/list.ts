// The finished inequalities in columns, aligned at their signs, and below them those that are still open.
import { max, sum } from 'd3';
import { CHIP_HEIGHT } from '../chip.ts';
import { ICON_WIDTH, statusIcon } from '../status-icon.ts';
import type { Line } from './lines.ts';
import type { Block, Part } from './part.ts';

const ROW_GAP = 7;
const COLUMN_GAP = 30;
const OPEN = { padding: 7, gap: 10 };

export interface PlacedLine extends Part {
  readonly cone: number;
  /** For a screen reader. */
  readonly label: string;
}

function column(lines: readonly Line[]): Block<PlacedLine[]> {
  const left = max(lines, ({ formula }) => formula.productWidth)!;
  const right = max(lines, ({ formula }) => formula.width - formula.productWidth)!;
  return {
    width: left + right,
    height: sum(lines, ({ formula }) => formula.height + ROW_GAP) - ROW_GAP,
    place(start, top) {
      let next = top;
      return lines.map(({ cone, formula }) => {
        const box = {
          x: start + left - formula.productWidth,
          y: next,
          width: formula.width,
          height: formula.height,
        };
        next += formula.height + ROW_GAP;
        return {
          key: `line ${cone}`,
          cone,
          box,
          label: formula.text,
          shapes: () => formula.shapes(box.x, box.y),
        };
      });
    },
  };
}

/** It looks as its card does in the tree. */
function openLine({ cone, formula }: Line): Block<PlacedLine[]> {
  const width = formula.width + ICON_WIDTH + 2 * OPEN.padding + 4;
  const height = formula.height + 2 * OPEN.padding;
  const place = (x: number, y: number): PlacedLine => ({
    key: `line ${cone}`,
    cone,
    box: { x, y, width, height },
    label: `${formula.text}, open`,
    shapes: () => [
      { kind: 'rectangle', x, y, width, height, radius: 4, fill: 'card', stroke: 'accent', thickness: 2 },
      ...statusIcon('open', [x + OPEN.padding + 10, y + OPEN.padding + CHIP_HEIGHT / 2]),
      ...formula.shapes(x + OPEN.padding + ICON_WIDTH + 4, y + OPEN.padding),
    ],
  });
  return { width, height, place: (x, y) => [place(x, y)] };
}

function sideBySide(blocks: readonly Block<PlacedLine[]>[]): Block<PlacedLine[]> {
  const before = (i: number) => sum(blocks.slice(0, i), ({ width }) => width + COLUMN_GAP);
  return {
    width: before(blocks.length) - COLUMN_GAP,
    height: max(blocks, ({ height }) => height)!,
    place: (x, y) => blocks.flatMap((block, i) => block.place(x + before(i), y)),
  };
}

function stacked(blocks: readonly Block<PlacedLine[]>[]): Block<PlacedLine[]> {
  const width = max(blocks, (block) => block.width)!;
  return {
    width,
    height: sum(blocks, ({ height }) => height + OPEN.gap) - OPEN.gap,
    place(x, top) {
      let y = top;
      return blocks.flatMap((block) => {
        const lines = block.place(x + Math.round((width - block.width) / 2), y);
        y += block.height + OPEN.gap;
        return lines;
      });
    },
  };
}

export function listOf(lines: readonly Line[], columnCount: number): Block<PlacedLine[]> {
  const finished = lines.filter(({ isOpen }) => !isOpen);
  const rows = Math.ceil(finished.length / columnCount);
  const columns = [];
  for (let first = 0; first < finished.length; first += rows)
    columns.push(column(finished.slice(first, first + rows)));
  const open = lines.filter(({ isOpen }) => isOpen).map(openLine);
  return stacked(columns.length > 0 ? [sideBySide(columns), ...open] : open);
}
