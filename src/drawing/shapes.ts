// The tree is drawn once, as shapes. The page, the SVG export and the TikZ export each render those.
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

/** Paul Tol's light scheme, which is safe for colour-blind readers and takes dark labels. */
const OF_X = [
  '#77aadd',
  '#ee8866',
  '#eedd88',
  '#44bb99',
  '#ffaabb',
  '#99ddff',
  '#bbcc33',
  '#aaaa00',
] as const;
const OF_U = ['#d9d9de', '#c9bfe0', '#d8cbb8', '#b9ccc8', '#b7bdcc', '#e2cdd6'] as const;
export const ON_VARIABLE = '#151a23';

export function colourOf(k: number, variable: Variable): `#${string}` {
  if (variable === k) return '#ffffff';
  return variable < k ? OF_X[variable % OF_X.length] : OF_U[(variable - k - 1) % OF_U.length];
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

/** Straight through `points`, and then along a Bézier curve. */
export interface Path extends Stroke {
  readonly kind: 'path';
  readonly points: readonly Point[];
  readonly curve?: readonly [Point, Point, Point];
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
}

export type Shape = Rectangle | Path | Text;

export const pathData = ({ points, curve }: Path): string =>
  `M${points.join('L')}${curve ? `C${curve.join(' ')}` : ''}`;

/** "‖u₁₂‖" as "‖u", "12" and "‖": every second run is a subscript. */
export const runsOf = (text: string): string[] =>
  text.split(/([₀-₉]+)/).map((run, i) => (i % 2 ? run.normalize('NFKC') : run));

/** Wide enough for the page's font and for Helvetica. */
export function textWidth(text: string, size: number): number {
  let ems = 0;
  for (const character of text)
    ems += ' ,.()‖'.includes(character) ? 0.3 : character >= '₀' && character <= '₉' ? 0.4 : 0.55;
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
