import { coneList } from '../../tower/cone-list.ts';
import { openCones } from '../../tower/leaves.ts';
import { texOf } from '../../tower/names.ts';
import { zOf, type Inequality, type Tower } from '../../tower/tower.ts';
import { sidesTex } from '../../drawing/tex.ts';
import type { Exporter } from './exporter.ts';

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
function rowsOf(tower: Tower, inequality: Inequality): string[] {
  const { factors, right } = sidesTex(tower, inequality);
  const rows = [factors[0]];
  for (const factor of factors.slice(1)) {
    if (widthOf(rows.at(-1) + factor) > LINE_WIDTH) rows.push(`{} \\cdot ${factor}`);
    else rows[rows.length - 1] += ` \\, ${factor}`;
  }
  return rows.map((row, i) => (i < rows.length - 1 ? row : `${row} &\\geq ${right}`));
}

function display(tower: Tower, inequalities: readonly Inequality[]): string {
  const cells = inequalities.flatMap((inequality) => rowsOf(tower, inequality));
  const isShort = (cell: string) => cell.includes('&') && widthOf(cell) <= COLUMN_WIDTH;
  const columns = cells.length > MAX_IN_ONE_COLUMN && cells.every(isShort) ? 3 : 1;
  const rows = chunks(cells, columns).map((row) => `  ${row.join(' & ')}`);
  const block = (some: string[]) => `\\begin{align*}\n${some.join(' \\\\\n')}\n\\end{align*}`;
  return chunks(rows, ROWS_PER_BLOCK).map(block).join('\n');
}

function body(tower: Tower): string[] {
  const cones = coneList(tower);
  const signs = tower.base === 'norm' ? '$x \\geq 0$' : '$x \\geq 0$ and $z \\geq 0$';
  const opening = [`For ${signs}, the inequality`, display(tower, [tower.cones[0]])];
  if (cones.length === 0) return [...opening, 'is linear, and needs no cone.'];
  const open = openCones(tower).length;
  if (tower.cones.length === 1)
    return [...opening, `is ${open > 0 ? 'not ' : ''}a second-order cone as it stands.`];

  const auxiliaries = cones.map((cone) => cone.base).filter((base) => base > zOf(tower));
  const names = auxiliaries.map((variable) => texOf(tower, variable));
  const some = names.length > 3 ? `${names.length} variables $u_j \\geq 0$` : `$${names.join(', ')} \\geq 0$`;
  const claim = names.length === 0 ? '' : ` there ${names.length === 1 ? 'is' : 'are'} ${some} with`;
  const remark = `Of these, ${open === 1 ? 'one is not a second-order cone' : `${open} are not second-order cones`}.`;
  return [...opening, `holds if and only if${claim}`, display(tower, cones), ...(open > 0 ? [remark] : [])];
}

export const latex: Exporter = {
  name: 'latex',
  title: 'LaTeX inequalities',
  extension: 'tex',
  mediaType: 'application/x-tex',
  write: (tower) => `% Written by Tower Tycoon. The body needs only amsmath.
\\documentclass{article}
\\usepackage{amsmath}
\\usepackage[margin=1in]{geometry}
\\allowdisplaybreaks
\\begin{document}

${body(tower).join('\n')}

\\end{document}
`,
};
