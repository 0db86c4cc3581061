// Each picture is drawn once, as shapes. The page, the SVG export and the TikZ export each render those.
import type { Variable } from '../tower/tower.ts';

export type Point = readonly [x: number, y: number];

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** On paper. The page has a variable of each name, which follows its theme. */
export const PRINT_COLOURS = {
  paper: '#ffffff',
  card: '#ffffff',
  wash: '#f3f1ec',
  ink: '#1d2430',
  quiet: '#59616e',
  edge: '#9aa0aa',
  accent: '#2456c4',
  good: '#1c7349',
  'good-wash': '#e7f4ec',
} as const;

export type Paint = keyof typeof PRINT_COLOURS | `#${string}`;

export const inPrint = (paint: Paint): string =>
  paint in PRINT_COLOURS ? PRINT_COLOURS[paint as keyof typeof PRINT_COLOURS] : paint;

/** All take dark labels. The first seven are Paul Tol's light scheme, which is safe for colour-blind readers. */
// prettier-ignore
const PALETTE = [
  '#77aadd', '#ee8866', '#eedd88', '#44bb99', '#ffaabb', '#99ddff', '#bbcc33', '#c0a2f2', '#ffb84d',
  '#b0f0cc', '#e88fd2', '#c9a57c', '#d9dbff', '#55cfda', '#ffdcc8', '#86d06c', '#a3adbd',
] as const;
const MOST_X_COLOURS = 8;
export const ON_VARIABLE = '#151a23';

/** The x's take the first colours and the u's the rest, so a u never has the colour of an x. */
export function colourOf(k: number, variable: Variable): `#${string}` {
  if (variable === k) return '#ffffff';
  const taken = Math.min(k, MOST_X_COLOURS);
  return PALETTE[variable < k ? variable % taken : taken + ((variable - k - 1) % (PALETTE.length - taken))];
}

export interface Stroke {
  readonly stroke?: Paint;
  readonly thickness?: number;
  readonly dashed?: boolean;
}

export interface Rectangle extends Box, Stroke {
  readonly kind: 'rectangle';
  readonly radius?: number;
  readonly fill?: Paint;
}

export interface Circle extends Stroke {
  readonly kind: 'circle';
  readonly at: Point;
  readonly radius: number;
  readonly fill?: Paint;
}

/** Straight through `points`, and then along a Bézier curve. */
export interface Path extends Stroke {
  readonly kind: 'path';
  readonly points: readonly Point[];
  readonly curve?: readonly [Point, Point, Point];
  /** Of the corners between its straight parts. */
  readonly radius?: number;
  /** A path that is filled is closed. */
  readonly fill?: Paint;
}

export interface Text {
  readonly kind: 'text';
  /** On the baseline. */
  readonly at: Point;
  readonly text: string;
  readonly size: number;
  readonly fill: Paint;
  readonly centred?: boolean;
  readonly bold?: boolean;
  /** Set as TeX would set it: letters in italics, and an exponent above a subscript. */
  readonly maths?: boolean;
}

export type Shape = Rectangle | Circle | Path | Text;

/** One point for a straight line to it, or three for a Bézier curve. */
type Stretch = readonly [Point] | readonly [Point, Point, Point];

export const distance = (a: Point, b: Point): number => Math.hypot(b[0] - a[0], b[1] - a[1]);

export const between = (a: Point, b: Point, part: number): Point => [
  a[0] + (b[0] - a[0]) * part,
  a[1] + (b[1] - a[1]) * part,
];

/** What follows a path's first point. */
export function stretchesOf({ points, curve, radius }: Path): Stretch[] {
  const straight = points.slice(1).flatMap((corner, i): Stretch[] => {
    const next = points[i + 2];
    if (!radius || !next) return [[corner]];
    const towards = (other: Point) => between(corner, other, Math.min(0.5, radius / distance(corner, other)));
    return [[towards(points[i])], [corner, corner, towards(next)]];
  });
  return curve ? [...straight, curve] : straight;
}

export function pathData(path: Path): string {
  const written = (point: Point) => point.map((value) => Math.round(value * 10) / 10).join();
  const stretches = stretchesOf(path).map(
    (some) => (some.length > 1 ? 'C' : 'L') + some.map(written).join(' '),
  );
  return `M${written(path.points[0])}${stretches.join('')}${path.fill ? 'Z' : ''}`;
}

/** The head of an arrow that comes from the direction of `from`. */
export function arrowhead(from: Point, tip: Point, fill: Paint): Path {
  const [x, y] = between(tip, from, 10 / distance(tip, from));
  const across = (side: number): Point => [x + side * (tip[1] - y), y - side * (tip[0] - x)];
  return { kind: 'path', points: [tip, across(0.42), across(-0.42)], fill };
}

/** "‖u₁₂‖" as "‖u", "12" and "‖": every second run is a subscript. */
export const runsOf = (text: string): string[] =>
  text.split(/([₀-₉]+)/).map((run, i) => (i % 2 ? run.normalize('NFKC') : run));

/** From here on come the scripts of East Asia, whose characters are square. */
export const FIRST_WIDE_CHARACTER = '\u2e80';

/** Of words, not maths. Wide enough for the page's font and for Helvetica. */
export function textWidth(text: string, size: number): number {
  let ems = 0;
  for (const character of text) {
    if (' ,.:()‖'.includes(character)) ems += 0.3;
    else if (character >= '₀' && character <= '₉') ems += 0.45;
    else ems += character >= FIRST_WIDE_CHARACTER || character === '…' ? 1 : 0.55;
  }
  return Math.ceil(ems * size);
}

export const overlap = (a: Box, b: Box): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

export function around(boxes: Iterable<Box>, margin = 0): Box {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (const { x, y, width, height } of boxes) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x + width);
    bottom = Math.max(bottom, y + height);
  }
  return {
    x: left - margin,
    y: top - margin,
    width: right - left + 2 * margin,
    height: bottom - top + 2 * margin,
  };
}
