import { sum } from '../../cone/weights.ts';
import { sidesTex } from '../../drawing/tex.ts';
import { coneList } from '../../tower/cone-list.ts';
import { openCones } from '../../tower/leaves.ts';
import { symbolsIn, texOfMaths, typeset } from '../../tower/maths-text.ts';
import { auxiliaryLetter, labelOf, texOf } from '../../tower/names.ts';
import { zOf, type Goal, type Tower } from '../../tower/tower.ts';
import type { Exporter, ExportOptions } from './exporter.ts';
import { frameOf, type Frame } from './frame.ts';

type Sides = ReturnType<typeof sidesTex>;

/** In printed characters: what fits beside a right-hand side, and what fits three times across a page. */
const LINE_WIDTH = 48;
const COLUMN_WIDTH = 18;
const MAX_IN_ONE_COLUMN = 8;
/** amsmath holds a whole environment in memory, twice. */
const ROWS_PER_BLOCK = 200;

const widthOf = (tex: string): number => tex.replace(/\\[a-z]+/gi, '.').replace(/[^a-z\d.]/gi, '').length;

const chunks = <T>(items: readonly T[], size: number): T[][] =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, i) => items.slice(i * size, (i + 1) * size));

/** The rows of one inequality in an align environment: more than one if its product is long. */
function rowsOf({ factors, right }: Sides): string[] {
  const rows = [factors[0]];
  for (const factor of factors.slice(1)) {
    if (widthOf(rows.at(-1) + factor) > LINE_WIDTH) rows.push(`{} \\cdot ${factor}`);
    // A constant needs a dot, as in t · 1.
    else rows[rows.length - 1] += ` ${/^\d/.test(factor) ? '\\cdot' : '\\,'} ${factor}`;
  }
  return rows.map((row, i) => (i < rows.length - 1 ? row : `${row} &\\geq ${right}`));
}

function display(inequalities: readonly Sides[]): string {
  const cells = inequalities.flatMap(rowsOf);
  const isShort = (cell: string) => cell.includes('&') && widthOf(cell) <= COLUMN_WIDTH;
  const columns = cells.length > MAX_IN_ONE_COLUMN && cells.every(isShort) ? 3 : 1;
  const rows = chunks(cells, columns).map((row) => `  ${row.join(' & ')}`);
  const block = (some: string[]) => `\\begin{align*}\n${some.join(' \\\\\n')}\n\\end{align*}`;
  return chunks(rows, ROWS_PER_BLOCK).map(block).join('\n');
}

/** What is taken to be ≥ 0, in words. */
function signsOf({ tower, bound, assumed }: Frame): string {
  // An x of weight zero stands in no inequality, so it is named here.
  const named = [...tower.alpha.keys()].filter((x) => tower.names || tower.alpha[x] === 0n);
  const factors = [...(tower.names ? [] : ['x']), ...named.map((x) => labelOf(tower, x))];
  const base = bound === 'nonnegative' ? [labelOf(tower, zOf(tower))] : [];
  const signs = [...factors, ...assumed.map((factor) => typeset(factor, true)), ...base]
    .filter((label) => symbolsIn(label).length > 0)
    .map((label) => `$${texOfMaths(label)} \\geq 0$`);
  return [signs.slice(0, -1).join(',\n'), signs.at(-1)].filter(Boolean).join(' and ');
}

/** The power cone, and the bridge to it. A base of either sign takes no power, so the roots go to the left. */
function claimOf({ tower, bridge }: Frame): { claim: Sides; links: Sides[] } {
  const cone = sidesTex(tower, tower.cones[0]);
  if (!bridge) return { claim: cone, links: [] };
  const total = sum(tower.alpha);
  const base = texOfMaths(bridge.base);
  const right = bridge.kind === 'linear' ? base : `\\lVert ${base} \\rVert`;
  const roots = tower.alpha.map(
    (weight, x) => `${texOf(tower, x)}${weight < total ? `^{${weight}/${total}}` : ''}`,
  );
  return { claim: { factors: roots, right }, links: [{ factors: [texOf(tower, zOf(tower))], right }] };
}

function body(frame: Frame): string[] {
  const { tower, bridge } = frame;
  const cones = coneList(tower);
  const { claim, links } = claimOf(frame);
  const opening = [`For ${signsOf(frame)}, the inequality`, display([claim])];
  if (cones.length === 0)
    return [
      ...opening,
      bridge?.kind === 'quadratic' ? 'is a second-order cone as it stands.' : 'is linear, and needs no cone.',
    ];
  const open = openCones(tower).length;
  if (tower.cones.length === 1 && !bridge)
    return [...opening, `is ${open > 0 ? 'not ' : ''}a second-order cone as it stands.`];

  const auxiliaries = cones.map((cone) => cone.base).filter((base) => base > zOf(tower));
  const names = auxiliaries.map((variable) => texOf(tower, variable));
  const some = [
    ...(bridge ? [`$${texOf(tower, zOf(tower))} \\geq 0$`] : []),
    ...(names.length > 3
      ? [`${names.length} variables $${texOfMaths(auxiliaryLetter(tower))}_j \\geq 0$`]
      : []),
    ...(names.length > 0 && names.length <= 3 ? [`$${names.join(', ')} \\geq 0$`] : []),
  ];
  const verb = names.length + links.length === 1 ? 'is' : 'are';
  const exists = some.length === 0 ? '' : ` there ${verb} ${some.join(' and ')} with`;
  const remark = `Of these, ${open === 1 ? 'one is not a second-order cone' : `${open} are not second-order cones`}.`;
  const lines = display([...links, ...cones.map((cone) => sidesTex(tower, cone))]);
  return [...opening, `holds if and only if${exists}`, lines, ...(open > 0 ? [remark] : [])];
}

/** A letter beyond Latin Extended-A, such as ц, for which pdflatex has no font at hand. */
const NEEDS_A_FONT = /[^\s -ſ]/u;

function write(tower: Tower, _goal?: Goal, { inequality, approximate }: ExportOptions = {}): string {
  const remarks = approximate ? ['These exponents approximate the ones that were given.'] : [];
  const text = [...body(frameOf(tower, inequality)), ...remarks].join('\n');
  const comments = [
    'Written by Tower Tycoon. The body needs only amsmath.',
    ...(inequality?.text ? [`For the inequality ${inequality.text.replace(/[\s\p{C}]+/gu, ' ')}`] : []),
    ...(NEEDS_A_FONT.test(text)
      ? ['Some names need lualatex or xelatex, with a font that has their letters.']
      : []),
  ];
  return `${comments.map((comment) => `% ${comment}\n`).join('')}\\documentclass{article}
\\usepackage{amsmath}
\\usepackage[margin=1in]{geometry}
\\allowdisplaybreaks
\\begin{document}

${text}

\\end{document}
`;
}

export const latex: Exporter = {
  name: 'latex',
  title: 'LaTeX inequalities',
  extension: 'tex',
  mediaType: 'application/x-tex',
  write,
};
