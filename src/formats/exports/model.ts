// What the exports for solvers and modelling languages have in common.
import { InputError } from '../../cone/input-error.ts';
import { ascending, sum } from '../../cone/weights.ts';
import { coneList } from '../../tower/cone-list.ts';
import { openCones } from '../../tower/leaves.ts';
import {
  variableCount,
  weightsOf,
  zOf,
  type Inequality,
  type Tower,
  type Variable,
} from '../../tower/tower.ts';
import { verified } from '../../tower/verify.ts';
import type { ExportOptions } from './exporter.ts';
import { frameOf, plainLabel, plainText, type Frame } from './frame.ts';

export type Kind = 'nonnegative' | 'linear' | 'quadratic' | 'rotated' | 'power';

export interface Constraint {
  readonly kind: Kind;
  /** The left-hand side, and then the base if there is one. */
  readonly variables: readonly Variable[];
  /** Of a power cone, the smaller first: as a float, the larger share could round to 1. */
  readonly weights?: readonly bigint[];
}

export interface Model {
  readonly constraints: readonly Constraint[];
  /** The x's, and then any factors that are only held ≥ 0. */
  readonly inputs: readonly Variable[];
  readonly base: Variable;
  readonly auxiliaries: readonly Variable[];
  /** No two alike. They are the user's text, to be quoted wherever they go. */
  readonly names: ReadonlyMap<Variable, string>;
  readonly bound: Frame['bound'];
}

const MEANINGS: Record<Kind, string> = {
  nonnegative: '(a): a >= 0',
  linear: '(a, c): a >= c',
  quadratic: '(a, c): a >= ||c||',
  rotated: '(a, b, c): a * b >= ||c||^2, with a, b >= 0',
  power: '(a, b, c) with exponent p: a^p * b^(1 - p) >= ||c||, with a, b >= 0',
};

function constraintOf({ terms, base }: Inequality): Constraint {
  const sorted = terms.toSorted((a, b) => ascending(a.weight, b.weight));
  const variables = [...sorted.map((term) => term.variable), base];
  const weights = weightsOf({ terms: sorted });
  if (weights.length === 1) return { kind: 'quadratic', variables };
  return sum(weights) === 2n ? { kind: 'rotated', variables } : { kind: 'power', variables, weights };
}

/** Each name once: a second x is x'. */
export function distinct(names: readonly string[], mark: string, reserved: Iterable<string> = []): string[] {
  const taken = new Set(reserved);
  return names.map((wanted) => {
    let name = wanted;
    while (taken.has(name)) name += mark;
    taken.add(name);
    return name;
  });
}

/** The cones of a finished tower, with the bounds that they do not imply. */
export function modelOf(given: Tower, { inequality }: ExportOptions = {}): Model {
  const { tower, bound, bridge, assumed } = frameOf(given, inequality);
  const open = openCones(tower, 'power-chain').length;
  if (open > 0) {
    throw new InputError(
      `The tower is unfinished: ${open === 1 ? 'a cone still has' : `${open} cones still have`} more than ` +
        'two weights. Finish it, by hand or by a strategy, to export it as a model.',
    );
  }
  const z = zOf(tower);
  const constraints = coneList(verified(tower, 'power-chain')).map(constraintOf);
  if (constraints.length === 0)
    constraints.push({ kind: 'linear', variables: [tower.alpha.findIndex((weight) => weight > 0n), z] });
  const base = bridge ? variableCount(tower) : z;
  const held = assumed.map((_, i) => variableCount(tower) + 1 + i);
  const signed = [...[...tower.alpha.keys()].filter((x) => tower.alpha[x] === 0n), ...held];
  if (tower.base === 'simple' || bound === 'nonnegative') signed.push(z);
  if (bridge) constraints.unshift({ kind: bridge.kind, variables: [z, base] });
  for (const variable of signed) constraints.push({ kind: 'nonnegative', variables: [variable] });

  const inputs = [...tower.alpha.keys(), ...held];
  const used = new Set(constraints.flatMap((constraint) => constraint.variables));
  const auxiliaries = [...used]
    .filter((variable) => variable >= z && variable < variableCount(tower) && variable !== base)
    .sort((a, b) => a - b);
  const labels = [
    ...tower.alpha.map((_, x) => plainLabel(tower, x)),
    ...assumed,
    bridge ? plainText(bridge.base) : plainLabel(tower, z),
    ...auxiliaries.map((variable) => plainLabel(tower, variable)),
  ];
  const variables = [...inputs, base, ...auxiliaries];
  const names = new Map(distinct(labels, "'").map((name, i) => [variables[i], name]));
  return { constraints, inputs, base, auxiliaries, names, bound };
}

/** Breaks a text into lines for a comment, at spaces where it has any. */
export const wrapped = (text: string): string[] => text.match(/\S.{0,75}(?= |$)|\S{76}/gu) ?? [];

/** What the model is equivalent to, a sentence a line. */
export function statement(
  tower: Tower,
  model: Model,
  { inequality, approximate }: ExportOptions = {},
): string[] {
  const total = sum(tower.alpha);
  const cone = {
    norm: `prod(x_i^alpha_i) >= ||z||^${total}, with x >= 0`,
    nonnegative: `prod(x_i^alpha_i) >= z^${total}, with x >= 0 and z >= 0`,
    hypograph: `prod(x_i^alpha_i)^(1/${total}) >= z, with x >= 0 and z of either sign`,
  }[model.bound];
  const names = model.inputs.map((variable) => model.names.get(variable));
  const zeros = names.slice(tower.alpha.length).map(() => 0);
  const typed = inequality?.text && plainText(inequality.text).replace('≥', '>=').replace('≤', '<=');
  return [
    ...(typed ? [`The inequality ${typed}.`] : []),
    `${typed ? 'It is the' : 'The'} power cone ${cone}.`,
    `alpha = (${[...tower.alpha, ...zeros].join(', ')})`,
    ...(approximate ? ['This alpha is an approximation of what was typed.'] : []),
    ...(inequality || tower.names
      ? [`x = (${names.join(', ')}) and z = ${model.names.get(model.base)}`]
      : []),
  ].flatMap((line) => wrapped(line.replace(/[\s\p{C}]+/gu, ' ')));
}

/** The same in Python and Julia: a comment on the kinds, and the rows of a table of (kind, names, exponent). */
export function tableOf({ constraints, names }: Model, quote: (text: string) => string): string[] {
  const kinds = new Set(constraints.map((constraint) => constraint.kind));
  const rows = constraints.map(({ kind, variables, weights }) => {
    const listed = variables.map((variable) => quote(names.get(variable)!)).join(', ');
    return `("${kind}", [${listed}]${weights ? `, ${weights[0]} / ${sum(weights)}` : ''}),`;
  });
  return [...[...kinds].map((kind) => `# ${kind} ${MEANINGS[kind]}`), ...rows];
}

const LONGEST_LIST = 60;

/** [a, b], or an item a line, for code that is indented by one level. */
export function listOf(items: readonly string[]): string {
  const line = items.join(', ');
  return line.length <= LONGEST_LIST
    ? `[${line}]`
    : `[\n${indented(
        items.map((item) => `${item},`),
        2,
      )}\n    ]`;
}

/** The parts of some code that this model has a use for. */
export const partsFor = ({ constraints }: Model, code: Record<Kind, string>): [Kind, string][] =>
  [...new Set(constraints.map(({ kind }) => kind))].map((kind) => [kind, code[kind]]);

export const indented = (lines: readonly string[], levels: number): string =>
  lines.map((line) => '    '.repeat(levels) + line).join('\n');

/** For the documentation of a function: what its result (s, t) satisfies. */
export const dualCone = ({ bound }: Model): string =>
  `s >= 0 and prod((s_i / beta_i)^beta_i) >= ${{ norm: '||t||', nonnegative: '-t', hypograph: '-t >= 0' }[bound]}, for beta = alpha / sum(alpha)`;
