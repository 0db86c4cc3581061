// What the exports for solvers and modelling languages have in common.
import { InputError } from '../../cone/input-error.ts';
import { ascending, sum } from '../../cone/weights.ts';
import { coneList } from '../../tower/cone-list.ts';
import { openCones } from '../../tower/leaves.ts';
import { nameOf } from '../../tower/names.ts';
import { weightsOf, zOf, type Inequality, type Tower, type Variable } from '../../tower/tower.ts';
import { verified } from '../../tower/verify.ts';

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
  readonly auxiliaries: readonly Variable[];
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

/** The cones of a finished tower, with the bounds that they do not imply. */
export function modelOf(tower: Tower): Model {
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
  tower.alpha.forEach((weight, x) => {
    if (weight === 0n) constraints.push({ kind: 'nonnegative', variables: [x] });
  });
  if (tower.base === 'simple') constraints.push({ kind: 'nonnegative', variables: [z] });
  const used = new Set(constraints.flatMap((constraint) => constraint.variables));
  return { constraints, auxiliaries: [...used].filter((variable) => variable > z).sort((a, b) => a - b) };
}

/** Breaks a text at spaces into lines for a comment. */
export const wrapped = (text: string): string[] => text.match(/\S.{0,75}(?= |$)/g) ?? [];

/** What the model is equivalent to, in ASCII, a sentence a line. */
export function statement(tower: Tower): string[] {
  const right = tower.base === 'norm' ? '||z||' : 'z';
  const signs = tower.base === 'norm' ? 'x >= 0' : 'x >= 0 and z >= 0';
  return [
    `The power cone prod(x_i^alpha_i) >= ${right}^${sum(tower.alpha)}, with ${signs}.`,
    ...wrapped(`alpha = (${tower.alpha.join(', ')})`),
  ];
}

/** The same in Python and Julia: a comment on the kinds, and the rows of a table of (kind, names, exponent). */
export function tableOf(tower: Tower, { constraints }: Model): string[] {
  const kinds = new Set(constraints.map((constraint) => constraint.kind));
  const rows = constraints.map(({ kind, variables, weights }) => {
    const names = variables.map((variable) => `"${nameOf(tower, variable)}"`).join(', ');
    return `("${kind}", [${names}]${weights ? `, ${weights[0]} / ${sum(weights)}` : ''}),`;
  });
  return [...[...kinds].map((kind) => `# ${kind} ${MEANINGS[kind]}`), ...rows];
}

/** The parts of some code that this model has a use for. */
export const partsFor = ({ constraints }: Model, code: Record<Kind, string>): [Kind, string][] =>
  [...new Set(constraints.map(({ kind }) => kind))].map((kind) => [kind, code[kind]]);

export const indented = (lines: readonly string[], levels: number): string =>
  lines.map((line) => '    '.repeat(levels) + line).join('\n');

/** For the documentation of a function: what its result (s, t) satisfies. */
export const dualCone = (tower: Tower): string =>
  `s >= 0 and prod((s_i / beta_i)^beta_i) >= ${tower.base === 'norm' ? '||t||' : '-t'}, for beta = alpha / sum(alpha)`;
