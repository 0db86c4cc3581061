// Reads a model's text into sums of terms. Whether they are convex is for src/solve/model to say.
import { grouped } from '../../cone/counted.ts';
import { InputError } from '../../cone/input-error.ts';
import { quoted } from '../../cone/quoted.ts';
import type { Constants } from '../expression/constant.ts';
import { parseStatement } from '../expression/parse.ts';
import { NotationError, type Expression } from '../expression/syntax.ts';
import { sumOf, type Sum } from '../terms/sum.ts';
import { clausesOf, isObjective, type Clause } from './clauses.ts';
import { pairsOf, type Pair } from './comparisons.ts';
import { letsIn, type Let } from './lets.ts';
import { checkLength, MAX_TERMS } from './limits.ts';
import { ModelError, within, type Piece } from './mistake.ts';
import { checkCommas, namesIn, termCount } from './syntax.ts';

export interface Comparison extends Omit<Pair, 'left' | 'right'> {
  readonly left: Sum;
  readonly right: Sum;
}

/** The spans in an objective or a constraint count from the start of its `body`. */
export interface Constraint {
  readonly label?: string;
  readonly body: Piece;
  readonly comparisons: readonly Comparison[];
  /** It was typed with < or >, and is read with ≤ or ≥. */
  readonly isStrict: boolean;
}

export interface Model {
  readonly sense: 'min' | 'max';
  readonly objective: { readonly body: Piece; readonly sum: Sum };
  readonly constraints: readonly Constraint[];
  /** Every name in the text, the lets' too, in the order typed. */
  readonly names: readonly string[];
  /** A let that nothing uses is most often misspelt somewhere. */
  readonly unusedLets: readonly Let[];
}

function onlyObjective(clauses: readonly Clause[]): Clause {
  const [objective, second] = clauses.filter(isObjective);
  if (second)
    throw new ModelError(second.body, `A model has one objective, and line ${objective.body.line} gave it.`);
  if (objective) return objective;
  const cause = 'A model needs an objective, such as “maximize x”. A file in CBF starts with VER.';
  const first = clauses.find(({ kind }) => kind === 'constraint') ?? clauses[0];
  throw first ? new ModelError(first.body, cause) : new InputError(`The problem is empty. ${cause}`);
}

/** "max z = 3x + 2y" gives the objective a name, which says nothing more. */
function objectiveOf(body: Piece): { title?: Expression; expression: Expression } {
  checkCommas(body);
  const statement = parseStatement(body.text);
  const { sides, signs } = statement;
  if (signs.length === 0) return { expression: sides[0] };
  if (signs.join() === '=' && sides[0].kind === 'name') return { title: sides[0], expression: sides[1] };
  throw new NotationError(statement, 'is a comparison, not an objective. Give each constraint a line.');
}

function checkLabels(clauses: readonly Clause[]): void {
  const lines = new Map<string, number>();
  for (const label of clauses.flatMap((clause) => clause.label ?? [])) {
    const earlier = lines.get(label.text);
    if (earlier)
      throw new ModelError(label, `The label ${quoted(label.text)} is on line ${earlier} already.`);
    lines.set(label.text, label.line);
  }
}

/** Counts as it goes, so that a model past the limit is refused before any arithmetic. */
function termCounter(constants: Constants) {
  let count = 0;
  return (body: Piece, ...sides: Expression[]) => {
    count += Math.max(
      1,
      sides.reduce((total, side) => total + termCount(side, constants), 0),
    );
    if (count > MAX_TERMS)
      throw new ModelError(
        body,
        `The model has too many terms: the limit is ${grouped(MAX_TERMS)}. A larger problem comes as CBF.`,
      );
  };
}

/** A mistake throws an InputError, which is a ModelError if it has a place. */
export function readModel(text: string): Model {
  checkLength(text);
  const clauses = clausesOf(text);
  const { kind, body } = onlyObjective(clauses);
  checkLabels(clauses);
  const { lets, constants } = letsIn(clauses);
  const count = termCounter(constants);

  const { title, expression } = within(body, () => objectiveOf(body));
  count(body, expression);
  const parsed = clauses
    .filter((clause) => clause.kind === 'constraint')
    .map(({ label, body }) =>
      within(body, () => {
        checkCommas(body);
        const statement = parseStatement(body.text);
        const pairs = pairsOf(statement, constants, label !== undefined);
        for (const { left, right } of pairs) count(body, left, right);
        return { label: label?.text, body, statement, pairs };
      }),
    );
  const names = new Set([expression, ...parsed.flatMap(({ statement }) => statement.sides)].flatMap(namesIn));
  if (title && names.has(namesIn(title)[0]))
    throw new ModelError(body, `${quoted(title.text)} names the objective, so it cannot be a variable too.`);

  const used = new Set([...names, ...lets.flatMap(({ uses }) => uses)]);
  return {
    sense: kind as Model['sense'],
    objective: { body, sum: within(body, () => sumOf(expression, constants)) },
    constraints: parsed.map(({ label, body, statement, pairs }) => ({
      label,
      body,
      isStrict: statement.strict,
      comparisons: within(body, () =>
        pairs.map((pair) => ({
          ...pair,
          left: sumOf(pair.left, constants),
          right: sumOf(pair.right, constants),
        })),
      ),
    })),
    names: [...new Set([...names, ...constants.keys()])],
    unusedLets: lets.filter(({ name }) => !used.has(name)),
  };
}
