// Takes away what programs and papers put around an inequality, and sets its side conditions apart.
import { InputError } from '../../cone/input-error.ts';
import { quoted } from '../../cone/quoted.ts';
import { parseStatement } from '../expression/parse.ts';
import { NotationError, type Expression, type Span, type Statement } from '../expression/syntax.ts';

const WRAPPERS: readonly (readonly [RegExp, string])[] = [
  // A comment: "# capital", "% capital" or "// capital".
  [/(?:\s#|[\s;]%\s?\p{L}{2}|\s\/\/ \p{L}{2}).*$/u, ''],
  // What ends a line: ";", ".", ",", "\\" or "\label{eq:cost}".
  [/\\(?:label|tag)\{[^{}]{0,60}\}/g, ''],
  [/(?:[;,]|(?<!\.)\.|\\\\)(?= ?\$*$)/, ''],
  // "`t >= x^2`", in any quotes.
  [/^(["'`])(.*)\1$/, '$2'],
  // "subject to", "s.t." or "\text{s.t.}".
  [/^(?:\\text\{ ?)?(?:subject to|such that|s\.t\.)(?: ?\})?:? ?/i, ''],
  // JuMP's "@constraint(model, name, …)" and "@objective(model, Max, …)".
  [/^@(?:NL)?(?:constraint|objective|expression) ?\( ?\w+, ?(?:\w+, ?)?(.*)\)$/, '$1'],
  // "constraints += […]", "c = […]", and "constraints.append(…)".
  [/^\w+ ?\+?= ?\[(.*[<>≤≥(].*)\]$/, '$1'],
  [/^[\w.]+\.(?:append|addConstr|addConstraint|subject_to)\((.*)\)$/, '$1'],
  // A spreadsheet's "=A1^0.3".
  [/^=/, ''],
  // "[t >= x^2]".
  [/^\[([^[\]]*[<>≤≥][^[\]]*)\]$/, '$1'],
  // "objective = cp.Minimize(…)", "maximize …" and "min …".
  [/^(?:\w+ ?= ?)?(?:\w+\.)?(?:min|max)(?:imi[sz]e(?![a-z]) ?| (?=[\p{L}\d|]))/iu, ''],
  // A label: the "budget:" of "budget: t >= x^2", and the "c =" of "c = t >= x^2".
  [/^\w+ ?(?::(?!=)|=(?![<>=])(?=.*[<>≤≥])) ?/, ''],
  // What joins a condition on: "for x > 0", "; x >= 0", "(x > 0)".
  [/,? (?:for|with|where|and|if|\\text\{ ?(?:for|with|where|and) ?\}) |;(?![^[]*\])/g, ', '],
  [/ \(([^()<>≤≥]{1,60}(?:>=?|≥) ?0)\)$/, ', $1'],
  // The head of a definition: "f(x, y) =" or "cost :=".
  [/^\p{L}+(?:\([\p{L}\d_, ]+\) ?:?=| ?:=)(?!=) ?/u, ''],
];

/** Wrappers are short, and their patterns would be slow on a long text. */
const MAX_WRAPPED = 2000;

export function unwrapped(text: string): string {
  // An inequality may run over lines: "t >=\n x^2".
  const line = text.replace(/\s/g, ' ');
  if (line.length > MAX_WRAPPED) return line;
  return WRAPPERS.reduce((rest, [from, to]) => rest.replace(from, to).trim(), line);
}

export interface Conditioned {
  /** One side, or two with a sign between them. */
  readonly statement: Statement;
  /** What else was said to be ≥ 0. */
  readonly nonnegative: readonly Expression[];
}

const isZero = (node: Expression): boolean => node.kind === 'number' && Number(node.digits) === 0;

/** The statements of `t >= x^3, x, y >= 0`, which the parser sees as one chain, with lists in it. */
function pairsOf({ sides, signs, strict }: Statement, source: string): Statement[] {
  const listed = (side: Expression) =>
    side.kind === 'list' && !'([{'.includes(side.text[0]) ? side.items : [side];
  return signs.flatMap((sign, i) => {
    const before = listed(sides[i]);
    const after = listed(sides[i + 1]);
    if (i === signs.length - 1 && after.length > 1)
      throw new NotationError(after[1], 'follows the inequality, but is no condition such as x >= 0.');
    const [right] = after;
    return (i > 0 && before.length > 1 ? before.slice(1) : before).map((left) => {
      const span: Span = { from: left.from, to: right.to, text: source.slice(left.from, right.to) };
      return { ...span, sides: [left, right], signs: [sign], strict };
    });
  });
}

/** The x of x ≥ 0 or 0 ≤ x. */
function signedIn({ sides, signs: [sign] }: Statement): Expression | undefined {
  const [larger, smaller] = sign === '<=' ? sides.toReversed() : sides;
  const isBound = sign === '<=' || sign === '>=';
  return isBound && larger.kind === 'name' && isZero(smaller) ? larger : undefined;
}

export function conditioned(source: string): Conditioned {
  // x^0,5
  const comma = /(?:\^|\*\*)[({]?\d+,\d+/.exec(source);
  if (comma) throw new InputError(`${quoted(comma[0])} has a decimal comma. In an inequality, use a point.`);
  const whole = parseStatement(source);
  if (whole.signs.length === 0 || whole.signs.includes('in')) return { statement: whole, nonnegative: [] };
  const pairs = pairsOf(whole, source);
  const others = pairs.filter((pair) => !signedIn(pair));
  if (others.length > 1)
    throw new NotationError(
      whole,
      'holds several inequalities. Give one here. Several make a tower, or a model.',
    );
  const statement = others[0] ?? pairs[0];
  return {
    statement,
    nonnegative: pairs.filter((pair) => pair !== statement).map((pair) => signedIn(pair)!),
  };
}
