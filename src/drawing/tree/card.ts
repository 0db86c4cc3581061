// One cone as a card: its weights as a tuple, and below it the inequality as a stacked bar ≥ the base.
import { shares } from '../../cone/weights.ts';
import { statusOf, type Status } from '../../tower/leaves.ts';
import { labelOf } from '../../tower/names.ts';
import { resolved, weightsOf, zOf, type Cone, type Goal, type Tower } from '../../tower/tower.ts';
import { colourOf, ON_VARIABLE, textWidth, type Paint, type Rectangle, type Shape } from '../shapes.ts';

const PADDING = 10;
const LINE = 20;
const BAR = 24;
const ICON = 20;
const SIGN = 20;
const TUPLE_SIZE = 17;
const LABEL_SIZE = 15;
const WIDEST_LINE = 480;
const MOST_LINES = 5;
const USUAL_BAR = 130;
const WIDEST_BAR = 520;
const MOST_LABELLED = 24;
const MOST_SEGMENTS = 130;
/** Below the bar, for a line of duals. */
export const FOOTER = { height: 20, size: 14, widthOfOne: 64, mostShown: 6, inset: PADDING };

export interface CardOptions {
  readonly goal?: Goal;
  readonly footer?: boolean;
}

export interface Card {
  readonly status: Status;
  readonly width: number;
  readonly height: number;
  /** From the top left corner. The first is the outline. */
  shapes(): Shape[];
}

const OUTLINES: Record<Status, Partial<Rectangle>> = {
  open: { fill: 'card', stroke: 'accent', thickness: 2, radius: 4 },
  finished: { fill: 'good-wash', stroke: 'good', radius: 16 },
  linear: { fill: 'paper', stroke: 'good', radius: 16 },
  played: { fill: 'wash', stroke: 'edge', radius: 4 },
  shared: { fill: 'paper', stroke: 'accent', dashed: true, radius: 16 },
  unused: { fill: 'paper', stroke: 'edge', dashed: true, radius: 16 },
};

// prettier-ignore
const ICONS: Partial<Record<Status, Shape>> = {
  open: { kind: 'rectangle', x: 12, y: 12, width: 11, height: 11, radius: 5.5, stroke: 'accent', thickness: 2 },
  finished: { kind: 'path', points: [[12, 18], [16, 22], [24, 12]], stroke: 'good', thickness: 2.4 },
  linear: { kind: 'path', points: [[12, 18], [24, 18]], stroke: 'good', thickness: 2.4 },
  shared: { kind: 'path', points: [[13, 23], [23, 13], [16, 13], [23, 13], [23, 20]], stroke: 'accent', thickness: 2 },
  unused: { kind: 'path', points: [[13, 13], [23, 23], [18, 18], [23, 13], [13, 23]], stroke: 'quiet', thickness: 2 },
};

function tupleLines(weights: readonly bigint[]): string[] {
  const lines = ['('];
  for (const [i, weight] of weights.entries()) {
    const word = `${weight}${i === weights.length - 1 ? ')' : ', '}`;
    if (i === 0 || textWidth(lines.at(-1) + word, TUPLE_SIZE) <= WIDEST_LINE) lines[lines.length - 1] += word;
    else if (lines.push(word) === MOST_LINES) return lines.with(-1, `… ${weights.length - i} more)`);
  }
  return lines;
}

interface Segment {
  readonly variable: number;
  readonly width: number;
}

const chipWidth = (label: string): number => textWidth(label, LABEL_SIZE) + 11;

/** Without labels a bar needs no more segments than the eye can tell apart. */
function sampled(segments: readonly Segment[]): Segment[] {
  const step = WIDEST_BAR / MOST_SEGMENTS;
  const result: { variable: number; width: number }[] = [];
  let exact = 0;
  let drawn = 0;
  for (const { variable, width } of segments) {
    exact += width;
    const added = Math.round((exact - drawn) / step) * step;
    drawn += added;
    if (result.at(-1)?.variable === variable) result.at(-1)!.width += added;
    else if (added > 0) result.push({ variable, width: added });
  }
  return result;
}

function segmentsOf(tower: Tower, terms: Cone['terms'], room: number): Segment[] {
  const beta = shares(weightsOf({ terms }));
  if (terms.length > MOST_LABELLED)
    return sampled(terms.map(({ variable }, i) => ({ variable, width: beta[i] * WIDEST_BAR })));
  // Every variable keeps room for its label, and the rest of the bar is in proportion.
  const least = terms.map(({ variable }) => chipWidth(labelOf(tower, variable)));
  const extra = beta.map((share, i) => Math.max(0, share * room - least[i]));
  const total = (values: number[]) => values.reduce((a, b) => a + b, 0);
  const kept = Math.max(terms.length > 2 ? 0.4 : 0, (room - total(least)) / (total(extra) || 1));
  return terms.map(({ variable }, i) => ({ variable, width: Math.round(least[i] + kept * extra[i]) }));
}

function chip(tower: Tower, { variable, width }: Segment, x: number, y: number, text: string): Shape[] {
  const fill = colourOf(zOf(tower), variable);
  const stroke = variable === zOf(tower) ? 'edge' : undefined;
  const box: Shape = { kind: 'rectangle', x, y, width: width - 1, height: BAR, radius: 2, fill, stroke };
  if (width < chipWidth(text)) return [box];
  const at = [x + width / 2, y + 16] as const;
  return [box, { kind: 'text', at, text, size: LABEL_SIZE, fill: ON_VARIABLE, centred: true }];
}

export function cardOf(tower: Tower, cone: Cone, { goal, footer }: CardOptions = {}): Card {
  const status = statusOf(cone, goal);
  const { terms, base, norm } = resolved(tower, cone);
  const lines = tupleLines(weightsOf(cone));
  const icon = ICONS[status];
  // A shared cone keeps the name that it gave up, since that is what it is a twin of.
  const baseVariable = status === 'shared' ? cone.base : base;
  const baseText = norm ? `‖${labelOf(tower, base)}‖` : labelOf(tower, baseVariable);
  const baseWidth = chipWidth(baseText);
  const tupleWidth = Math.max(...lines.map((line) => textWidth(line, TUPLE_SIZE))) + (icon ? ICON : 0);
  const footerWidth = FOOTER.widthOfOne * (Math.min(terms.length, FOOTER.mostShown) + 1) - 2 * PADDING;
  const least = Math.max(tupleWidth, footer ? footerWidth : 0) - SIGN - baseWidth;
  const isUniform = terms.every((term) => term.weight === 1n);
  const segments = segmentsOf(tower, terms, Math.max(least, isUniform ? 0 : USUAL_BAR));
  const barWidth = Math.max(
    least,
    segments.reduce((total, segment) => total + segment.width, 0),
  );
  const barTop = 11 + lines.length * LINE;
  const width = barWidth + SIGN + baseWidth + 2 * PADDING;
  const height = barTop + BAR + 9 + (footer ? FOOTER.height : 0);

  const shapes = (): Shape[] => {
    const fill: Paint = status === 'unused' ? 'quiet' : 'ink';
    let end = PADDING;
    return [
      { kind: 'rectangle', x: 0, y: 0, width, height, ...OUTLINES[status] },
      ...(icon ? [icon] : []),
      ...lines.map((text, i): Shape => {
        const at = [PADDING + (icon ? ICON : 0), 23 + i * LINE] as const;
        return { kind: 'text', at, text, size: TUPLE_SIZE, fill, bold: status === 'open' };
      }),
      ...segments.flatMap((segment) =>
        chip(
          tower,
          segment,
          (end += segment.width) - segment.width,
          barTop,
          labelOf(tower, segment.variable),
        ),
      ),
      {
        kind: 'text',
        at: [PADDING + barWidth + SIGN / 2, barTop + 17],
        text: '≥',
        size: LABEL_SIZE,
        fill,
        centred: true,
      },
      ...chip(
        tower,
        { variable: baseVariable, width: baseWidth },
        width - PADDING - baseWidth,
        barTop,
        baseText,
      ),
    ];
  };
  return { status, width, height, shapes };
}
