import { runsIn } from '../tower/maths-text.ts';
import { pathData, type Paint, type Shape, type Text } from './shapes.ts';
import { scriptSize, typesetLine } from './typesetting.ts';

type Attributes = Record<string, string | number | undefined>;

interface Span {
  readonly text: string;
  readonly attributes: Attributes;
}

export interface SvgElement {
  readonly tag: 'rect' | 'circle' | 'path' | 'text';
  /** By their names in the DOM: strokeWidth. */
  readonly attributes: Attributes;
  readonly spans?: readonly Span[];
}

/** The page has KaTeX's fonts under the first of these names. A file that stands alone falls back on Times. */
const MATHS_FONTS = "Maths, 'Latin Modern Roman', 'Times New Roman', 'Liberation Serif', serif";
const WORD_FONTS = `'Maths Words', ${MATHS_FONTS}`;
const SHIFTS = { letters: 0, other: 0, below: 0.2, above: -0.35 };

const rounded = (value: number): number => Math.round(value * 10) / 10;

/** KaTeX's fonts have these signs under other codes, and SVG drops a plain space at the end of a span. */
const inFont = (text: string): string =>
  text.replaceAll('‖', '∥').replaceAll('·', '⋅').replaceAll(' ', '\u00a0');

/** Each piece has a place of its own. One that has a script ends where that starts, whatever its font. */
function mathsSpans({ at, text, size, centred }: Text): Span[] {
  const { pieces, width } = typesetLine(text, size);
  const start = at[0] - (centred ? width / 2 : 0);
  return pieces.map((piece, i) => {
    const hasScript = piece.drop === 0 && Boolean(pieces[i + 1]?.drop);
    const isCentred = piece.drop === 0 && !hasScript;
    const attributes = {
      x: rounded(start + piece.x + (hasScript ? piece.width : 0) + (isCentred ? piece.width / 2 : 0)),
      y: rounded(at[1] + piece.drop),
      textAnchor: hasScript ? 'end' : isCentred ? 'middle' : undefined,
      fontSize: piece.size === size ? undefined : piece.size,
      fontStyle: piece.face === 'upright' ? undefined : 'italic',
      fontFamily: piece.face === 'word' ? WORD_FONTS : undefined,
    };
    return { text: inFont(piece.text), attributes };
  });
}

function wordSpans({ text, size }: Text): Span[] {
  const spans: { text: string; attributes: Attributes }[] = [];
  let level = 0;
  for (const run of runsIn(text)) {
    const wanted = Math.round(SHIFTS[run.kind] * size);
    const attributes = { dy: wanted - level || undefined, fontSize: wanted ? scriptSize(size) : undefined };
    if (spans.length > 0 && wanted === level) spans.at(-1)!.text += run.text;
    else spans.push({ text: run.text, attributes });
    level = wanted;
  }
  return spans;
}

function textElement(shape: Text, fill: string): SvgElement {
  const { at, size, centred, bold, maths } = shape;
  if (maths)
    return {
      tag: 'text',
      attributes: { fontSize: size, fontFamily: MATHS_FONTS, fill },
      spans: mathsSpans(shape),
    };
  const attributes = {
    x: at[0],
    y: at[1],
    fontSize: size,
    fill,
    textAnchor: centred ? 'middle' : undefined,
    fontWeight: bold ? 600 : undefined,
  };
  return { tag: 'text', attributes, spans: wordSpans(shape) };
}

export function svgElement(shape: Shape, colour: (paint: Paint) => string): SvgElement {
  if (shape.kind === 'text') return textElement(shape, colour(shape.fill));
  const outline = {
    fill: shape.fill ? colour(shape.fill) : 'none',
    stroke: shape.stroke && colour(shape.stroke),
    strokeWidth: shape.thickness,
    strokeDasharray: shape.dashed ? '5 4' : undefined,
  };
  if (shape.kind === 'path')
    return { tag: 'path', attributes: { d: pathData(shape), strokeLinejoin: 'round', ...outline } };
  if (shape.kind === 'circle')
    return { tag: 'circle', attributes: { cx: shape.at[0], cy: shape.at[1], r: shape.radius, ...outline } };
  const { x, y, width, height, radius } = shape;
  return { tag: 'rect', attributes: { x, y, width, height, rx: radius, ...outline } };
}
