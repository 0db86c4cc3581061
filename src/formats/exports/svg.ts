import { score } from '../../tower/leaves.ts';
import { conesText } from '../decomposition.ts';
import { shortTuple } from '../../game/describe.ts';
import { drawingOf } from '../../drawing/pictures.ts';
import { inPrint, type Shape } from '../../drawing/shapes.ts';
import { svgElement, type SvgElement } from '../../drawing/svg-attributes.ts';
import type { Exporter } from './exporter.ts';

const written = (attributes: SvgElement['attributes']): string =>
  Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` ${name.replace(/[A-Z]/g, '-$&').toLowerCase()}="${value}"`)
    .join('');

/** A name is the user's text. It reaches no attribute. */
const escaped = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

function markup(shape: Shape): string {
  const { tag, attributes, spans = [] } = svgElement(shape, inPrint);
  const content = spans
    .map((span) => `<tspan${written(span.attributes)}>${escaped(span.text)}</tspan>`)
    .join('');
  return `<${tag}${written(attributes)}${content ? `>${content}</${tag}>` : '/>'}`;
}

export const svg: Exporter = {
  name: 'svg',
  title: 'SVG',
  extension: 'svg',
  mediaType: 'image/svg+xml',
  write(tower, goal, { picture } = {}) {
    const { bounds, layers } = drawingOf(tower, goal, picture);
    const { x, y, width, height } = bounds;
    const groups = layers.map(
      ({ origin, shapes }) => `<g transform="translate(${origin})">${shapes.map(markup).join('')}</g>`,
    );
    return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="${x} ${y} ${width} ${height}" font-family="'Source Sans 3', Helvetica, Arial, 'Liberation Sans', sans-serif">
<title>A tower of ${conesText(score(tower))} for α = ${shortTuple(tower.alpha)}</title>
${markup({ kind: 'rectangle', ...bounds, fill: 'paper' })}
${groups.join('\n')}
</svg>
`;
  },
};
