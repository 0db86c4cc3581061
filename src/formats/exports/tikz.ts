import { InputError } from '../../cone/input-error.ts';
import { drawingOf } from '../../drawing/pictures.ts';
import { texOfMaths } from '../../tower/maths-text.ts';
import { inPrint, stretchesOf, type Paint, type Point, type Shape, type Text } from '../../drawing/shapes.ts';
import type { Exporter } from './exporter.ts';

/** TeX's lengths end at 16,383 pt, and its memory at somewhat more than this many shapes. */
const LONGEST_SIDE = 8000;
const MOST_SHAPES = 6000;
const POINTS_PER_UNIT = 0.44;

const rounded = (value: number): number => Number(value.toFixed(3));

const colourName = (paint: Paint): string => `tt${paint.replace(/\W/g, '')}`;

/** "split", "share:", "(1," and "3/2)" */
const PLAIN_WORD = /^(?:[A-Za-z]{2,}|\(?[\d/]+\)?)[,.:]?$/;

/** All but plain words goes through `texOfMaths`, so no name can become a command. */
function tex({ text, maths }: Text): string {
  if (maths) return `$${texOfMaths(text)}$`;
  return text
    .split(/ +/)
    .map((word) => (word === '' || PLAIN_WORD.test(word) ? word : `$${texOfMaths(word)}$`))
    .join(' ');
}

function command(shape: Shape, origin: Point, scale: number, colour: (paint: Paint) => string): string {
  const at = ([x, y]: Point) => `(${rounded((origin[0] + x) * scale)},${rounded(-(origin[1] + y) * scale)})`;
  const length = (value: number) => `${rounded(value * scale)}pt`;
  if (shape.kind === 'text') {
    const style = `text=${colour(shape.fill)},scale=${rounded((shape.size * scale) / 10.5)}`;
    return `\\node[anchor=base${shape.centred ? '' : ' west'},${style}] at ${at(shape.at)} {${tex(shape)}};`;
  }
  const options = [
    shape.stroke && `draw=${colour(shape.stroke)},line width=${length(shape.thickness ?? 1)}`,
    shape.dashed && 'densely dashed',
    shape.fill && `fill=${colour(shape.fill)}`,
    shape.kind === 'rectangle' && shape.radius && `rounded corners=${length(shape.radius)}`,
  ].filter(Boolean);
  if (shape.kind === 'rectangle') {
    const { x, y, width, height } = shape;
    return `\\path[${options}] ${at([x, y])} rectangle ${at([x + width, y + height])};`;
  }
  if (shape.kind === 'circle') return `\\path[${options}] ${at(shape.at)} circle (${length(shape.radius)});`;
  const stretches = stretchesOf(shape).map((stretch) => {
    const [first, second, end] = stretch.map(at);
    return end ? ` .. controls ${first} and ${second} .. ${end}` : ` -- ${first}`;
  });
  return `\\path[${options}] ${at(shape.points[0])}${stretches.join('')}${shape.fill ? ' -- cycle' : ''};`;
}

export const tikz: Exporter = {
  name: 'tikz',
  title: 'TikZ',
  extension: 'tex',
  mediaType: 'application/x-tex',
  write(tower, goal, { picture } = {}) {
    const { bounds, layers } = drawingOf(tower, goal, picture);
    const count = layers.reduce((total, { shapes }) => total + shapes.length, 0);
    if (count > MOST_SHAPES)
      throw new InputError(
        `This picture takes ${count} shapes, and TeX has memory for about ${MOST_SHAPES}. Export it as SVG.`,
      );
    const scale = Math.min(POINTS_PER_UNIT, LONGEST_SIDE / Math.max(bounds.width, bounds.height));
    const used = new Set<Paint>();
    const colour = (paint: Paint) => {
      used.add(paint);
      return colourName(paint);
    };
    const commands = layers.flatMap(({ origin, shapes }) =>
      shapes.map((shape) => command(shape, origin, scale, colour)),
    );
    const colours = [...used].map(
      (paint) => `\\definecolor{${colourName(paint)}}{HTML}{${inPrint(paint).slice(1).toUpperCase()}}`,
    );
    return `% Written by Tower Tycoon. The picture needs only tikz, and can be pasted into a paper.
\\documentclass[tikz,border=4pt]{standalone}
\\begin{document}
\\begin{tikzpicture}[x=1pt,y=1pt,inner sep=0pt,line join=round,font=\\fontsize{10}{12}\\selectfont]
${[...colours, ...commands].join('\n')}
\\end{tikzpicture}
\\end{document}
`;
  },
};
