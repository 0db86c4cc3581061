// One cone as a card: its inequality, and below that its weights as a stacked bar.
import { shares } from '../../cone/weights.ts';
import { isFinished, statusOf, type Status } from '../../tower/leaves.ts';
import { resolved, weightsOf, zOf, type Cone, type Goal, type Term, type Tower } from '../../tower/tower.ts';
import { CHIP_HEIGHT } from '../chip.ts';
import { formulaOf } from '../formula.ts';
import { colourOf, type Box, type Rectangle, type Shape } from '../shapes.ts';
import { ICON_WIDTH, statusIcon } from '../status-icon.ts';

const PADDING = 10;
const MARGIN = 7;
const BAR = { height: 6, gap: 5, mostSegments: 40 };
/** At the foot of a card, for a line of duals. */
export const FOOTER = { height: 24, size: 18, widthOfOne: 76, mostShown: 6, inset: PADDING };

export interface CardOptions {
  readonly goal?: Goal;
  readonly footer?: boolean;
}

export interface Card {
  readonly status: Status;
  /** Its inequality. */
  readonly text: string;
  readonly width: number;
  readonly height: number;
  /** Of its corners. */
  readonly radius: number;
  /** From the top left corner. The first is the outline. */
  shapes(): Shape[];
}

const OUTLINES: Record<Status, Partial<Rectangle> & { radius: number }> = {
  open: { fill: 'card', stroke: 'accent', thickness: 2, radius: 4 },
  finished: { fill: 'good-wash', stroke: 'good', radius: 20 },
  linear: { fill: 'paper', stroke: 'good', radius: 20 },
  played: { fill: 'wash', stroke: 'edge', radius: 4 },
  shared: { fill: 'paper', stroke: 'accent', dashed: true, radius: 20 },
  unused: { fill: 'paper', stroke: 'edge', dashed: true, radius: 20 },
};

/** In exact proportion. With many terms, those that are too thin to see go to the next. */
function bar(tower: Tower, terms: readonly Term[], { x, y, width, height }: Box): Shape[] {
  const thinnest = terms.length > BAR.mostSegments ? width / BAR.mostSegments : 1;
  const segments: Shape[] = [];
  let exact = 0;
  let drawn = 0;
  for (const [i, share] of shares(weightsOf({ terms })).entries()) {
    exact += share * width;
    const length = Math.round(exact) - drawn;
    if (share === 0 || length < (i === terms.length - 1 ? 1 : thinnest)) continue;
    const fill = colourOf(zOf(tower), terms[i].variable);
    const stroke = terms[i].variable === zOf(tower) ? 'edge' : undefined;
    segments.push({
      kind: 'rectangle',
      x: x + drawn,
      y,
      width: Math.max(1, length - 1),
      height,
      fill,
      stroke,
    });
    drawn += length;
  }
  return segments;
}

export function cardOf(tower: Tower, cone: Cone, { goal, footer }: CardOptions = {}): Card {
  const status = statusOf(cone, goal);
  const inequality = resolved(tower, cone);
  const { terms } = inequality;
  // A shared cone keeps the base that it gave up, since that is what it is a twin of.
  const formula = formulaOf(tower, status === 'shared' ? { ...inequality, base: cone.base } : inequality);
  const iconWidth = status === 'played' ? 0 : ICON_WIDTH;
  const hasBar = !isFinished(cone);
  const footerWidth = footer ? FOOTER.widthOfOne * (Math.min(terms.length, FOOTER.mostShown) + 1) : 0;
  const width = Math.max(footerWidth, iconWidth + formula.width + 2 * PADDING);
  const barTop = MARGIN + formula.height + BAR.gap;
  const height =
    (hasBar ? barTop + BAR.height : MARGIN + formula.height) + MARGIN + (footer ? FOOTER.height : 0);
  const left = Math.round((width - formula.width + iconWidth) / 2);
  const shapes = (): Shape[] => [
    { kind: 'rectangle', x: 0, y: 0, width, height, ...OUTLINES[status] },
    ...statusIcon(status, [left - 14, MARGIN + CHIP_HEIGHT / 2]),
    ...formula.shapes(left, MARGIN),
    ...(hasBar ? bar(tower, terms, { x: left, y: barTop, width: formula.width, height: BAR.height }) : []),
  ];
  return { status, text: formula.text, width, height, radius: OUTLINES[status].radius, shapes };
}
