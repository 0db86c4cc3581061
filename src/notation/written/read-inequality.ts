// An inequality, or a term alone, as one power cone.
import { orRefusal, InputError } from '../../cone/input-error.ts';
import { quoted } from '../../cone/quoted.ts';
import { NotationError, type Expression, type Span, type Statement } from '../expression/syntax.ts';
import { isOne, isZero } from '../expression/value.ts';
import type { Affine } from '../terms/affine.ts';
import { balanceOf, inequalityOf, isUnit, nameOf, twoTerms, type Balance } from '../terms/power-cone.ts';
import type { Term } from '../terms/term.ts';
import { coneOfSet, withoutConeCalls } from './cone-calls.ts';
import type { WrittenCone } from './cone.ts';
import { explanationOf, firstStep, stepText } from './explanation.ts';
import { normCone } from './named-cones.ts';
import { freeName, linearError, sidesOf, variablesIn, type Sides } from './sides.ts';
import { conditioned } from './statement.ts';

/** The variable that an expression is a positive multiple of, if any. */
function loneVariable({ coefficients, constant }: Affine): string | undefined {
  const [[name, multiple] = []] = coefficients;
  return coefficients.size === 1 && isZero(constant) && multiple?.number.gt(0) ? name : undefined;
}

/** A p-norm is no single cone: it takes one for each entry. Undefined if neither term has one. */
function pNorm(
  larger: Term,
  smaller: Term,
  variables: ReadonlySet<string>,
  span: Span,
): WrittenCone | undefined {
  const norm = [larger, smaller].find(({ factors }) => factors.some((factor) => factor.order));
  if (!norm) return undefined;
  const other = norm === larger ? smaller : larger;
  const isPlain = ({ factors }: Term) =>
    factors.length <= 1 && factors.every(({ exponent }) => isOne(exponent));
  if (!isPlain(norm) || !isPlain(other) || other.factors.some((factor) => factor.bars))
    throw new NotationError(
      span,
      'needs cones of two kinds, for the norm and for the rest. Bound the norm by a variable of its own.',
    );
  const [{ entries, order }] = norm.factors;
  const isConvex = order!.number.gte(1);
  if (isConvex !== (norm === smaller))
    throw new NotationError(
      span,
      `is not convex: for p ${isConvex ? '≥ 1 a norm is convex' : '< 1 the norm is concave'}, and is on the wrong side.`,
    );
  const vector = entries.length === 1 ? loneVariable(entries[0]) : undefined;
  const bound = other.factors.length === 1 ? loneVariable(other.factors[0].entries[0]) : undefined;
  if (!vector || !bound || !norm.coefficient.number.equals(other.coefficient.number)) return normCone(order!);
  const s = freeName('srw', variables);
  const cone = normCone(order!, { bound, vector }, s);
  const negative = order!.number.lt(0);
  const names = isConvex
    ? { x: [bound, s], z: vector }
    : negative
      ? { x: [s, vector], z: bound }
      : { x: [vector, bound], z: s };
  return { ...cone, form: { ...cone.form, names } };
}

function balanced({ larger, smaller }: Sides, span: Span): Balance {
  const balance = orRefusal(() => balanceOf(...twoTerms(larger, smaller, span), span));
  if (!(balance instanceof NotationError)) {
    if (balance instanceof InputError) throw balance;
    return balance;
  }
  const hint = isCone(smaller, larger, span) ? ' With the sign turned round, it is convex.' : '';
  throw new NotationError(balance.span, balance.predicate + hint);
}

const isCone = (larger: Sides['larger'], smaller: Sides['smaller'], span: Span): boolean =>
  !(orRefusal(() => balanceOf(...twoTerms(larger, smaller, span), span)) instanceof InputError);

function equationError(statement: Statement, { larger, smaller }: Sides): NotationError {
  const signs = [isCone(larger, smaller, statement) && '>=', isCone(smaller, larger, statement) && '<='];
  const sign = signs.find(Boolean);
  const advice = sign
    ? `With ${sign} in its place, it is a power cone.`
    : 'It is no power cone with <= or >= either.';
  return new NotationError(statement, `is not convex: an equation holds only on a curved surface. ${advice}`);
}

/** The cone of |x|ᵖ is known as P(p − 1, 1), so there the constant comes first. */
function inUsualOrder(balance: Balance): Balance {
  const [first, second, third] = balance.factors;
  const isPower = second && !third && isUnit(second) && isOne(first.exponent);
  return isPower ? { ...balance, factors: [second, first] } : balance;
}

/** A condition such as x ≥ 0 either says what is assumed anyway, or settles the sign of the base. */
function withConditions(balance: Balance, nonnegative: readonly Expression[]): Balance {
  const { factors, cancelled, base } = balance;
  const assumed = new Set([...factors, ...cancelled].map(({ entries }) => loneVariable(entries[0])));
  const onBase = nonnegative.filter((node) => node.kind === 'name' && !assumed.has(node.name));
  const baseName = base.entries.length === 1 ? loneVariable(base.entries[0]) : undefined;
  const foreign = onBase.find((node) => node.kind === 'name' && node.name !== baseName);
  if (foreign)
    throw new NotationError(
      foreign,
      'is no factor of the cone, so its sign is a constraint of its own. Leave it out, or solve a model.',
    );
  return onBase.length > 0 ? { ...balance, bound: 'nonnegative' } : balance;
}

/** xy, KL, xyz or x1x2, which may have been meant as a product. */
const RUN_TOGETHER = /^(?:[a-z]{2}|[A-Z]{2}|[a-cu-z]{3}|(?:[a-z]\d){2,})$/;

function notesOn(statement: Statement, variables: ReadonlySet<string>): string[] {
  const joined = [...variables].find((name) => RUN_TOGETHER.test(name));
  return [
    ...(joined
      ? [`${quoted(joined)} was read as one name. For a product, put a space or * between the names.`]
      : []),
    ...(statement.strict ? ['A cone includes its boundary, so < and > were read as ≤ and ≥.'] : []),
  ];
}

/** `keepsNorm` asks for a norm base even where a simple one would do. */
export function readInequality(text: string, keepsNorm: boolean): WrittenCone {
  const { statement: typed, nonnegative } = conditioned(text);
  const set = typed.sides.length === 1 ? coneOfSet(typed.sides[0]) : undefined;
  if (set) return set;
  const statement = withoutConeCalls(typed);
  const sides = sidesOf(statement, nonnegative.length > 0);
  if (sides.larger.terms.length + sides.smaller.terms.length === 0) throw linearError(statement);
  if (statement.signs[0] === '=') throw equationError(statement, sides);
  const variables = variablesIn([sides.larger, sides.smaller]);
  const [larger, smaller] = twoTerms(sides.larger, sides.smaller, statement);
  const norm = pNorm(larger, smaller, variables, statement);
  if (norm) return norm;

  const balance = withConditions(inUsualOrder(balanced(sides, statement)), nonnegative);
  const first = firstStep(larger, smaller, sides.sign, sides.reason);
  const inequality = { text: stepText(first), ...inequalityOf(balance) };
  const needsNorm = balance.bound === 'norm';
  const isOnNorm = needsNorm || (keepsNorm && balance.bound === 'nonnegative' && !isUnit(balance.base));
  return {
    entries: balance.factors.map(({ entries, exponent }) => ({ typed: nameOf(entries), value: exponent })),
    notes: notesOn(statement, variables),
    form: { base: isOnNorm ? 'norm' : 'simple', needsNorm, names: inequality.names, inequality },
    explain: (alpha) => explanationOf(first, balance, inequality, alpha, isOnNorm),
  };
}
