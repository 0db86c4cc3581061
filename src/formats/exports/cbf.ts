// A CBF file is a whole problem, so the cones come with one whose answer is known: by the AM-GM inequality,
// the largest z with Σxᵢ ≤ 1 is ∏βᵢ^βᵢ, at x = β.
import { shares } from '../../cone/weights.ts';
import { affine, variable, type Affine } from '../../solve/affine.ts';
import type { Block } from '../../solve/problem.ts';
import { nameOf } from '../../tower/names.ts';
import { zOf, type Tower } from '../../tower/tower.ts';
import { writeCbf } from '../cbf/write.ts';
import type { Exporter } from './exporter.ts';
import { modelOf, statement, wrapped, type Constraint } from './model.ts';

interface Rows {
  readonly block: Block;
  readonly rows: readonly Affine[];
}

const inequality = (row: Affine): Rows => ({ block: { kind: 'L+', size: 1 }, rows: [row] });

function rowsOf({ kind, weights }: Constraint, columns: readonly number[]): Rows {
  const [a, b] = columns;
  const rows = columns.map(variable);
  switch (kind) {
    case 'nonnegative':
      return inequality(rows[0]);
    case 'linear':
      return inequality(
        affine([
          [a, 1],
          [b, -1],
        ]),
      );
    case 'quadratic':
      return { block: { kind: 'Q', size: 2 }, rows };
    case 'rotated':
      return { block: { kind: 'QR', size: 3 }, rows: rows.with(1, affine([[b, 0.5]])) };
    case 'power':
      return { block: { kind: 'POW', size: 3, alpha: weights! }, rows };
  }
}

function write(tower: Tower): string {
  const { constraints, auxiliaries } = modelOf(tower);
  const z = zOf(tower);
  const variables = [...tower.alpha.keys(), z, ...auxiliaries];
  const columns = new Map(variables.map((name, column) => [name, column]));
  const parts = [
    inequality(
      affine(
        tower.alpha.map((_, x) => [x, -1]),
        1,
      ),
    ),
    ...constraints.map((constraint) =>
      rowsOf(
        constraint,
        constraint.variables.map((name) => columns.get(name)!),
      ),
    ),
  ];
  const optimum = shares(tower.alpha).reduce((product, share) => product * share ** share, 1);
  const comments = [
    'Written by Tower Tycoon.',
    ...statement(tower),
    'Row 0 is sum(x) <= 1, and the other rows are equivalent to that cone.',
    'A QR block (a, b / 2, c) is a * b >= c^2.',
    `The largest z is prod(beta_i^beta_i) = ${optimum.toPrecision(12)}, at x = beta = alpha / sum(alpha).`,
    ...wrapped(`The variables are ${variables.map((name) => nameOf(tower, name)).join(', ')}.`),
  ];
  const problem = writeCbf({
    sense: 'max',
    objective: variable(z),
    variables: [{ kind: 'F', size: variables.length }],
    constraints: parts.map((part) => part.block),
    rows: parts.flatMap((part) => part.rows),
  });
  return `${comments.map((line) => `# ${line}\n`).join('')}\n${problem}`;
}

export const cbf: Exporter = {
  name: 'cbf',
  title: 'CBF problem',
  extension: 'cbf',
  mediaType: 'text/plain',
  write,
};
