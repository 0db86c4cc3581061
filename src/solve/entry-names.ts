// A CBF file names nothing, so a cone's entries are called by the file's own numbers: x12, 2·x3 + 1, or row40.
import { shares } from '../cone/weights.ts';
import type { Names } from '../tower/tower.ts';
import { variable, type Affine } from './affine.ts';
import type { Problem } from './problem.ts';
import type { PowerConeReport } from './report.ts';
import { range } from './vectors.ts';

const MOST_LISTED = 4;

const isShort = (value: number): boolean =>
  Number(value.toPrecision(4)) === value && !String(value).includes('e');

/** Undefined for a row that is too long to stand on a card. */
function rowText({ variables, coefficients: [factor = 1], constant }: Affine): string | undefined {
  if (variables.length > 1 || !isShort(factor) || !isShort(constant)) return undefined;
  if (variables.length === 0) return String(constant);
  const multiple = factor === 1 ? '' : factor === -1 ? '-' : `${factor}*`;
  const shift = constant === 0 ? '' : ` ${constant < 0 ? '-' : '+'} ${Math.abs(constant)}`;
  return `${multiple}x${variables[0]}${shift}`;
}

export function entryNames({ rows }: Problem, { section, start, block }: PowerConeReport): Names {
  const names = range(start, block.size).map(
    (i) => rowText(section === 'VAR' ? variable(i) : rows[i]) ?? `row${i}`,
  );
  // The tower of a dual power cone holds each entry over its βᵢ.
  const x = shares(block.alpha).map((share, i) =>
    block.kind === 'POW*' && share > 0 ? `(${names[i]})/β${i + 1}` : names[i],
  );
  const z = names.slice(x.length);
  return { x, z: z.length > MOST_LISTED ? 'z' : z.join(', ') };
}
