// A CBF file is a whole problem, so the cones come with one whose answer is known: by the AM-GM inequality,
// the largest z with Σxᵢ ≤ 1 is ∏βᵢ^βᵢ, at x = β. A typed inequality comes alone, on the user's variables.
import { shares } from '../../cone/weights.ts';
import type { Inequality, Linear } from '../../notation/inequality.ts';
import { affine, combination, times, variable, type Affine } from '../../solve/affine.ts';
import type { Block } from '../../solve/problem.ts';
import type { Goal, Tower, Variable } from '../../tower/tower.ts';
import { writeCbf } from '../cbf/write.ts';
import type { Exporter, ExportOptions } from './exporter.ts';
import { modelOf, statement, wrapped, type Constraint, type Model } from './model.ts';

interface Rows {
  readonly block: Block;
  readonly rows: readonly Affine[];
}

/** What the cones are set in. */
interface Setting {
  /** The names of the first columns. The auxiliaries follow. */
  readonly columns: readonly string[];
  readonly inputs: readonly Affine[];
  readonly base: readonly Affine[];
  readonly objective: Affine;
  readonly rows: readonly Rows[];
  readonly comments: readonly string[];
}

const nonnegative = (row: Affine): Rows => ({ block: { kind: 'L+', size: 1 }, rows: [row] });

function rowsOf({ kind, weights }: Constraint, rows: readonly Affine[]): Rows {
  const size = rows.length;
  switch (kind) {
    case 'nonnegative':
      return nonnegative(rows[0]);
    case 'linear':
      return nonnegative(
        combination(rows, [
          [0, 1],
          [1, -1],
        ]),
      );
    case 'quadratic':
      return { block: { kind: 'Q', size }, rows };
    case 'rotated':
      return { block: { kind: 'QR', size }, rows: rows.with(1, times(rows[1], 0.5)) };
    case 'power':
      return { block: { kind: 'POW', size, alpha: weights! }, rows };
  }
}

function budgetSetting({ alpha }: Tower, { inputs, base, names }: Model): Setting {
  const optimum = shares(alpha).reduce((product, share) => product * share ** share, 1);
  return {
    columns: [...inputs, base].map((name) => names.get(name)!),
    inputs: inputs.map(variable),
    base: [variable(base)],
    objective: variable(base),
    rows: [
      nonnegative(
        affine(
          inputs.map((x) => [x, -1]),
          1,
        ),
      ),
    ],
    comments: [
      'Row 0 is sum(x) <= 1, and the other rows are equivalent to that cone.',
      `The largest z is prod(beta_i^beta_i) = ${optimum.toPrecision(12)}, at x = beta = alpha / sum(alpha).`,
    ],
  };
}

function typedSetting({ variables, x, assumed, z }: Inequality): Setting {
  const rowOf = ({ terms, constant }: Linear) =>
    affine(
      terms.map(({ name, coefficient }) => [variables.indexOf(name), coefficient]),
      constant,
    );
  return {
    columns: variables,
    inputs: [...x, ...assumed].map(rowOf),
    base: z.map(rowOf),
    objective: affine([]),
    rows: [],
    comments: ['The rows are equivalent to that. The objective is 0, for you to fill in.'],
  };
}

/** CBF is ASCII, so α is written \u{3b1}. */
const inAscii = (text: string): string =>
  text.replace(/[^ -~]/gu, (character) => `\\u{${character.codePointAt(0)!.toString(16)}}`);

function write(tower: Tower, _goal?: Goal, options: ExportOptions = {}): string {
  const model = modelOf(tower, options);
  const setting = options.inequality ? typedSetting(options.inequality) : budgetSetting(tower, model);
  const entries = new Map<Variable, readonly Affine[]>([
    ...model.inputs.map((input, i) => [input, [setting.inputs[i]]] as const),
    [model.base, setting.base],
    ...model.auxiliaries.map((auxiliary, i) => [auxiliary, [variable(setting.columns.length + i)]] as const),
  ]);
  const cones = model.constraints.map((constraint) =>
    rowsOf(
      constraint,
      constraint.variables.flatMap((name) => entries.get(name)!),
    ),
  );
  const parts = [...setting.rows, ...cones];
  const columns = [...setting.columns, ...model.auxiliaries.map((auxiliary) => model.names.get(auxiliary))];
  const comments = [
    'Written by Tower Tycoon.',
    ...statement(tower, model, options).flatMap((line) => wrapped(inAscii(line))),
    ...setting.comments,
    'A QR block (a, b / 2, c) is a * b >= c^2.',
    ...wrapped(inAscii(`The variables are ${columns.join(', ')}.`)),
  ];
  const problem = writeCbf({
    sense: 'max',
    objective: setting.objective,
    variables: [{ kind: 'F', size: columns.length }],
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
