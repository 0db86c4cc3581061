// Above the list: the power cone, and the claim that the list says the same.
import type { Tower } from '../../tower/tower.ts';
import { CHIP_HEIGHT } from '../chip.ts';
import { formulaOf } from '../formula.ts';
import { textWidth, type Shape } from '../shapes.ts';
import { claimOf, type Line } from './lines.ts';
import type { PlacedLine } from './list.ts';
import type { Block, Part } from './part.ts';

const CLAIM = { size: 18, height: 34, gap: 12 };

export interface HeadingParts {
  readonly line: PlacedLine;
  readonly claim: Part;
}

/** On one line or on two. There is none while the list is the power cone itself. */
export function headingOf(
  tower: Tower,
  lines: readonly Line[],
  isOneLine: boolean,
): Block<HeadingParts> | undefined {
  if (lines[0].cone === 0) return undefined;
  const formula = formulaOf(tower, tower.cones[0]);
  const text = claimOf(tower, lines);
  const claimWidth = textWidth(text, CLAIM.size);
  const width = isOneLine ? formula.width + CLAIM.gap + claimWidth : Math.max(formula.width, claimWidth);
  const height = formula.height + (isOneLine ? CLAIM.gap : CLAIM.height + 6);

  const place = (left: number, y: number): HeadingParts => {
    const x = isOneLine ? left : left + Math.round((width - formula.width) / 2);
    const box = {
      x: isOneLine ? left + width - claimWidth : left + (width - claimWidth) / 2,
      y: y + formula.height - (isOneLine ? CHIP_HEIGHT : -2),
      width: claimWidth,
      height: CLAIM.height,
    };
    const at = [isOneLine ? box.x : box.x + claimWidth / 2, box.y + 24] as const;
    const words: Shape = { kind: 'text', at, text, size: CLAIM.size, fill: 'quiet', centred: !isOneLine };
    return {
      line: {
        key: 'line 0',
        cone: 0,
        box: { x, y, width: formula.width, height: formula.height },
        label: `${formula.text}, ${text}`,
        shapes: () => formula.shapes(x, y),
      },
      claim: { key: 'claim', box, shapes: () => [words] },
    };
  };
  return { width, height, place };
}
