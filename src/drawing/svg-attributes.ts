import { pathData, runsOf, type Paint, type Shape } from './shapes.ts';

type Attributes = Record<string, string | number | undefined>;

export interface SvgElement {
  readonly tag: 'rect' | 'path' | 'text';
  /** By their names in the DOM: strokeWidth. */
  readonly attributes: Attributes;
  readonly spans?: readonly { readonly text: string; readonly attributes: Attributes }[];
}

const SUBSCRIPT = { size: 0.72, drop: 0.2 };

export function svgElement(shape: Shape, colour: (paint: Paint) => string): SvgElement {
  if (shape.kind === 'text') {
    const { at, size, fill, centred, bold } = shape;
    const attributes = {
      x: at[0],
      y: at[1],
      fontSize: size,
      fill: colour(fill),
      textAnchor: centred ? 'middle' : undefined,
      fontWeight: bold ? 600 : undefined,
    };
    const drop = Math.round(size * SUBSCRIPT.drop);
    const spans = runsOf(shape.text).map((text, i) => ({
      text,
      attributes:
        i % 2 ? { dy: drop, fontSize: Math.round(size * SUBSCRIPT.size) } : { dy: i ? -drop : undefined },
    }));
    return { tag: 'text', attributes, spans: spans.filter(({ text }) => text) };
  }
  const outline = {
    fill: shape.kind === 'rectangle' && shape.fill ? colour(shape.fill) : 'none',
    stroke: shape.stroke && colour(shape.stroke),
    strokeWidth: shape.thickness,
    strokeDasharray: shape.dashed ? '5 4' : undefined,
  };
  if (shape.kind === 'path')
    return { tag: 'path', attributes: { d: pathData(shape), strokeLinejoin: 'round', ...outline } };
  const { x, y, width, height, radius } = shape;
  return { tag: 'rect', attributes: { x, y, width, height, rx: radius, ...outline } };
}
