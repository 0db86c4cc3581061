// From a syntax tree to what it says: an affine part, and terms that are curved.
import { orRefusal, InputError } from '../../cone/input-error.ts';
import {
  constantOf,
  namedValue,
  NO_CONSTANTS,
  numericFunction,
  type Constants,
} from '../expression/constant.ts';
import { at, NotationError, type Call, type Expression, type Span } from '../expression/syntax.ts';
import {
  exactly,
  isOne,
  isZero,
  negated,
  ONE,
  power,
  quotient,
  times,
  ZERO,
  type Value,
} from '../expression/value.ts';
import { added, constantAffine, isConstant, scaled, variable, type Affine } from './affine.ts';
import { termOfCall } from './calls.ts';
import { isEven, multiplied, raised, termOf, type Term } from './term.ts';

export interface Sum {
  readonly affine: Affine;
  /** In the order typed. Like terms are not gathered. */
  readonly terms: readonly Term[];
  readonly span: Span;
}

const MINUS_ONE = negated(ONE);

const flat = (affine: Affine, span: Span): Sum => ({ affine, terms: [], span });

const numberIn = ({ affine, terms }: Sum): Value | undefined =>
  terms.length === 0 && isConstant(affine) ? affine.constant : undefined;

function sumOfTerm(term: Term): Sum {
  const { coefficient, factors, span } = term;
  if (factors.length === 0 || isZero(coefficient)) return flat(constantAffine(coefficient), span);
  const [{ entries, exponent, odd, rooted, bars }] = factors;
  const isAffine = factors.length === 1 && isOne(exponent) && odd && !rooted && !bars;
  if (isAffine) return flat(scaled(entries[0], coefficient), span);
  return { affine: constantAffine(ZERO), terms: [term], span };
}

export function scaledSum({ affine, terms, span }: Sum, factor: Value): Sum {
  const scaledTerms = terms.map((term) => ({ ...term, coefficient: times(term.coefficient, factor) }));
  return { affine: scaled(affine, factor), terms: isZero(factor) ? [] : scaledTerms, span };
}

export const addedSums = (sums: readonly Sum[], span: Span): Sum => ({
  affine: added(sums.map((sum) => sum.affine)),
  terms: sums.flatMap((sum) => sum.terms),
  span,
});

/** The sum as one term, if it is affine, or one curved term with nothing added. */
export function loneTerm({ affine, terms, span }: Sum): Term | undefined {
  if (terms.length === 0) return termOf(affine, span);
  return terms.length === 1 && isConstant(affine) && isZero(affine.constant) ? terms[0] : undefined;
}

/** x² + 4y² + 1 as the one term ‖(x, 2y, 1)‖². Undefined for any sum but one of squares. */
export function asSquaredNorm({ affine, terms, span }: Sum): Sum | undefined {
  const isSquare = ({ coefficient, factors: [factor, another] }: Term) =>
    coefficient.number.gt(0) &&
    !another &&
    factor.exponent.number.equals(2) &&
    isEven(factor) &&
    !factor.order &&
    factor.bars !== 'pos';
  if (!isConstant(affine) || affine.constant.number.lt(0) || !terms.every(isSquare)) return undefined;
  const root = (value: Value) => (isOne(value) ? ONE : power(value, exactly(1n, 2n)));
  const entries = [
    ...terms.flatMap(({ coefficient, factors }) =>
      factors[0].entries.map((entry) => scaled(entry, root(coefficient))),
    ),
    ...(isZero(affine.constant) ? [] : [constantAffine(root(affine.constant))]),
  ];
  const factor = { entries, exponent: exactly(2n), bars: 'norm', odd: false, rooted: false } as const;
  return { affine: constantAffine(ZERO), terms: [{ coefficient: ONE, factors: [factor], span }], span };
}

function asFactor(sum: Sum): Term {
  const term = loneTerm(sum) ?? asSquaredNorm(sum)?.terms[0];
  if (term) return term;
  throw new NotationError(
    sum.span,
    'is a sum with a curved part, inside a power or a product. Give it a variable and an inequality of its own.',
  );
}

function productOf(node: Expression & { kind: 'product' }, constants: Constants): Sum {
  let multiple = ONE;
  const others: { divides: boolean; sum: Sum }[] = [];
  for (const { divides, operand } of node.parts) {
    const sum = sumOf(operand, constants);
    const number = numberIn(sum);
    if (number) multiple = (divides ? quotient : times)(multiple, number);
    else others.push({ divides, sum });
  }
  if (others.length === 1 && !others[0].divides) {
    const { affine, terms } = scaledSum(others[0].sum, multiple);
    return { affine, terms: terms.length === 1 ? [{ ...terms[0], span: node }] : terms, span: node };
  }
  const terms = others.map(({ divides, sum }) =>
    divides ? raised(asFactor(sum), MINUS_ONE, node) : asFactor(sum),
  );
  return sumOfTerm(multiplied([termOf(constantAffine(multiple), node), ...terms], node));
}

function powerOf(node: Expression & { kind: 'power' }, constants: Constants): Sum {
  const base = sumOf(node.base, constants);
  const exponent = orRefusal(() => constantOf(node.exponent, constants));
  if (!(exponent instanceof InputError)) return sumOfTerm(raised(asFactor(base), exponent, node));
  if (numberIn(sumOf(node.exponent, constants))) throw exponent;
  const isExponential = numberIn(base) !== undefined || node.base.text === 'e';
  throw new NotationError(
    node,
    isExponential
      ? 'has a name in its exponent, and so needs an exponential cone: power cones cannot express exp.'
      : 'has a name in its exponent. Put its value there, such as 0.3.',
  );
}

function callOf(node: Call, constants: Constants): Sum {
  const apply = numericFunction(node);
  const sums = new Map<Expression, Sum>();
  // Each argument is worked out once, or nested calls would take exponential time.
  const sum = (arg: Expression) => sums.get(arg) ?? sums.set(arg, sumOf(arg, constants)).get(arg)!;
  const numbers = apply ? node.args.map((arg) => numberIn(sum(arg))) : [];
  if (apply && numbers.every((number) => number !== undefined))
    return flat(constantAffine(apply(...numbers)), node);
  const affine = (arg: Expression) => {
    if (sum(arg).terms.length === 0) return sum(arg).affine;
    throw new NotationError(
      arg,
      `is curved, and ${node.name} takes only affine entries. Give it a name of its own.`,
    );
  };
  return sumOfTerm(termOfCall(node, { constants, affine, term: (arg) => asFactor(sum(arg)) }));
}

function read(node: Expression, constants: Constants): Sum {
  switch (node.kind) {
    case 'number':
      return flat(constantAffine(constantOf(node)), node);
    case 'name': {
      const value = namedValue(node, constants);
      return flat(value ? constantAffine(value) : variable(node.name), node);
    }
    case 'sum': {
      const parts = node.parts.map(({ negative, operand }) => {
        const sum = sumOf(operand, constants);
        return negative ? scaledSum(sum, MINUS_ONE) : sum;
      });
      return addedSums(parts, node);
    }
    case 'product':
      return productOf(node, constants);
    case 'power':
      return powerOf(node, constants);
    case 'call':
      return callOf(node, constants);
    case 'list':
      if (node.items.length === 1) return sumOf(node.items[0], constants);
      throw new NotationError(node, 'holds a list, where one expression is needed.');
  }
}

/** What an expression says. A function or a shape that power cones cannot express throws a NotationError. */
export const sumOf = (node: Expression, constants = NO_CONSTANTS): Sum =>
  at(node, () => read(node, constants));
