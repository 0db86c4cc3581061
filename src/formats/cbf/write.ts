import type { Affine } from '../../solve/affine.ts';
import { entriesOf, isPower, powerCones, sizeOf, type Block, type Problem } from '../../solve/problem.ts';
import type { Extras } from './read.ts';

/** CBF has no simple base, so its bound z ≥ 0 becomes a row. */
function withBoundsAsRows(problem: Problem): Problem {
  const entries = entriesOf(problem);
  const bounds = powerCones(problem).flatMap(({ block, start }) =>
    block.simple ? entries[start + block.size - 1] : [],
  );
  if (bounds.length === 0) return problem;
  return {
    ...problem,
    constraints: [...problem.constraints, { kind: 'L+', size: bounds.length }],
    rows: problem.rows.concat(bounds),
  };
}

const termsOf = ({ variables, coefficients }: Affine, prefix = ''): string[] =>
  variables.flatMap((j, i) => (coefficients[i] === 0 ? [] : `${prefix}${j} ${coefficients[i]}`));

/** A keyword, the line under it and the items, or nothing if there are no items. */
const section = (keyword: string, items: readonly string[], header = String(items.length)): string[] =>
  items.length === 0 ? [] : [[keyword, header, ...items].join('\n')];

export function writeCbf(given: Problem, extras?: Extras): string {
  const { sense, objective, variables, constraints, rows } = withBoundsAsRows(given);
  // For each kind, the number of each distinct vector of weights.
  const vectors = { POW: new Map<string, number>(), 'POW*': new Map<string, number>() };
  const coneLine = (block: Block) => {
    if (!isPower(block)) return `${block.kind} ${block.size}`;
    const known = vectors[block.kind];
    const lines = [block.alpha.length, ...block.alpha].join('\n');
    if (!known.has(lines)) known.set(lines, known.size);
    return `@${known.get(lines)}:${block.kind} ${block.size}`;
  };
  // Other readers refuse a cone of size 0.
  const coneLines = (blocks: readonly Block[], exponential?: Extras['variables']) =>
    blocks.flatMap((block, at) => {
      if (block.size === 0) return [];
      return exponential?.has(at) ? `${exponential.get(at)} ${block.size}` : coneLine(block);
    });
  const variableCones = coneLines(variables, extras?.variables);
  const rowCones = coneLines(constraints, extras?.constraints);
  const hasExponential = Boolean(extras?.variables.size || extras?.constraints.size);
  const weightSections = Object.entries(vectors).flatMap(([kind, known]) => {
    const entries = [...known.keys()].reduce((total, lines) => total + parseInt(lines), 0);
    return section(`${kind}CONES`, [...known.keys()], `${known.size} ${entries}`);
  });
  const sections = [
    `VER\n${weightSections.length > 0 ? 3 : hasExponential ? 2 : 1}`,
    ...weightSections,
    `OBJSENSE\n${sense.toUpperCase()}`,
    ['VAR', `${sizeOf(variables)} ${variableCones.length}`, ...variableCones].join('\n'),
    ...section('INT', extras?.integers.map(String) ?? []),
    ...section('CON', rowCones, `${rows.length} ${rowCones.length}`),
    ...section('OBJACOORD', termsOf(objective)),
    ...(objective.constant === 0 ? [] : [`OBJBCOORD\n${objective.constant}`]),
    ...section(
      'ACOORD',
      rows.flatMap((row, i) => termsOf(row, `${i} `)),
    ),
    ...section(
      'BCOORD',
      rows.flatMap((row, i) => (row.constant === 0 ? [] : `${i} ${row.constant}`)),
    ),
  ];
  return `${sections.join('\n\n')}\n`;
}
