// The functions of CVX, CVXPY, Convex.jl and JuMP that are terms.
import { constantOf, type Constants } from '../expression/constant.ts';
import { numbersOf } from '../expression/number-list.ts';
import { NotationError, type Call, type Expression } from '../expression/syntax.ts';
import { exactly, isNegative, isZero, ONE, quotient, ZERO, type Value } from '../expression/value.ts';
import { isConstant, type Affine } from './affine.ts';
import { absolute, multiplied, raised, totalOf, type Term } from './term.ts';

/** How to read an argument, as whatever the function needs it to be. */
interface Readers {
  readonly constants: Constants;
  readonly term: (arg: Expression) => Term;
  readonly affine: (arg: Expression) => Affine;
}

type Read = (args: readonly Expression[], call: Call, readers: Readers) => Term;

interface Form {
  /** The least and the most arguments. */
  readonly takes: readonly [number, number];
  readonly read: Read;
}

/** A term that is made of the first argument. */
type Inner = (x: Expression, call: Call, readers: Readers) => Term;

const TWO = exactly(2n);
const MINUS_ONE = exactly(-1n);

/** The keywords that stand for the last argument, as in `power(x, p=3)`. */
const PARAMETERS = ['p', 'ord', 'alpha', 'w', 'weights'];
/** Keywords that only say how another program should approximate. */
const IGNORED = ['max_denom', 'approx'];

/** The arguments in order, with one that was given by name at the end. */
export function argumentsOf(call: Call): Expression[] {
  const named = [...call.keywords].filter(([keyword]) => !IGNORED.includes(keyword));
  const unknown = named.find(([keyword]) => !PARAMETERS.includes(keyword));
  if (unknown) throw new NotationError(call, `has an argument ${unknown[0]}, which is not read.`);
  return [...call.args, ...named.map(([, value]) => value)];
}

/** The entries of `[a, b]`, `hstack([a, b])` or `vcat(a, b)`. Anything else is one entry. */
export function itemsOf(node: Expression): readonly Expression[] {
  if (node.kind === 'list') return node.items.flatMap(itemsOf);
  const isStack = node.kind === 'call' && ['hstack', 'vstack', 'hcat', 'vcat', 'array'].includes(node.name);
  return isStack ? node.args.flatMap(itemsOf) : [node];
}

const plain: Inner = (x, _, { term }) => term(x);

const inBars: Inner = (x, call, { term }) => absolute(term(x), 'abs', call);

const nonnegative: Inner = (x, call, { term }) => {
  const { coefficient, factors } = term(x);
  if (isNegative(coefficient)) throw new NotationError(x, `is negative, where ${call.name} has no value.`);
  const rooted = factors.map((factor) => ({ ...factor, rooted: factor.rooted || factor.odd }));
  return { coefficient, factors: rooted, span: call };
};

const positivePart: Inner = (x, call, { affine }) => {
  const entry = affine(x);
  if (isConstant(entry))
    return { coefficient: isNegative(entry.constant) ? ZERO : entry.constant, factors: [], span: call };
  const factor = { entries: [entry], exponent: ONE, bars: 'pos', odd: false, rooted: false } as const;
  return { coefficient: ONE, factors: [factor], span: call };
};

function norm(x: Expression, call: Call, { term, affine }: Readers, order = TWO): Term {
  if (isZero(order)) throw new NotationError(call, 'counts entries, which is not convex.');
  const items = itemsOf(x);
  const isEuclidean = order.number.equals(2);
  if (isEuclidean && items.length === 1) return absolute(term(items[0]), 'norm', call);
  const factor = {
    entries: items.map(affine),
    exponent: ONE,
    bars: 'norm',
    odd: false,
    rooted: false,
  } as const;
  if (factor.entries.every(isConstant)) throw new NotationError(call, 'has no variable. Write its value.');
  return { coefficient: ONE, factors: [isEuclidean ? factor : { ...factor, order }], span: call };
}

const fixedPower = (inner: Inner, exponent: Value): Form => ({
  takes: [1, 1],
  read: ([x], call, readers) => raised(inner(x, call, readers), exponent, call),
});

const givenPower = (inner: Inner, exponentOf = (p: Value) => p): Form => ({
  takes: [2, 2],
  read: ([x, p], call, readers) =>
    raised(inner(x, call, readers), exponentOf(constantOf(p, readers.constants)), call),
});

const NORM: Form = {
  takes: [1, 2],
  read: ([x, p], call, readers) => norm(x, call, readers, p && constantOf(p, readers.constants)),
};

/** max(x, 0), which is pos(x). */
const maxWithZero: Read = (args, call, readers) => {
  const isZeroArgument = (arg: Expression) => arg.kind === 'number' && Number(arg.digits) === 0;
  if (args.length === 2 && args.some(isZeroArgument))
    return positivePart(args[isZeroArgument(args[0]) ? 1 : 0], call, readers);
  throw new NotationError(call, 'is read only as max(x, 0). Bound each entry by a new variable instead.');
};

const quadOverLin: Read = ([x, y], call, readers) =>
  multiplied([raised(norm(x, call, readers), TWO, call), raised(readers.term(y), MINUS_ONE, call)], call);

/** geomean(a, b), geo_mean([a, b]) or, with weights, geo_mean([a, b], [1, 2]). */
const geometricMean: Read = (args, call, readers) => {
  const isWeighted = args.length === 2 && itemsOf(args[0]).length > 1;
  const entries = isWeighted ? itemsOf(args[0]) : args.flatMap(itemsOf);
  if (entries.length === 1 || (!isWeighted && args.length > 1 && entries.length > args.length))
    throw new NotationError(call, 'does not list its entries. Write them out, as in geo_mean([x, y, z]).');
  const weights = isWeighted ? numbersOf(args[1], readers.constants) : entries.map(() => ONE);
  if (weights.length !== entries.length) throw new NotationError(call, 'needs one weight for each entry.');
  if (weights.some(isNegative)) throw new NotationError(call, 'has a negative weight.');
  const total = totalOf(weights);
  const powers = entries.map((entry, i) =>
    raised(nonnegative(entry, call, readers), quotient(weights[i], total), call),
  );
  return multiplied(powers, call);
};

const invProd: Read = ([x], call, readers) =>
  raised(
    multiplied(
      itemsOf(x).map((item) => nonnegative(item, call, readers)),
      call,
    ),
    MINUS_ONE,
    call,
  );

/** By name, without underscores: quad_over_lin is also Convex.jl's quadoverlin. */
const FORMS = new Map<string, Form>(
  Object.entries({
    sqrt: fixedPower(plain, exactly(1n, 2n)),
    cbrt: fixedPower(plain, exactly(1n, 3n)),
    square: fixedPower(plain, TWO),
    abs2: fixedPower(plain, TWO),
    squareabs: fixedPower(inBars, TWO),
    squarepos: fixedPower(positivePart, TWO),
    inv: fixedPower(plain, MINUS_ONE),
    invpos: fixedPower(nonnegative, MINUS_ONE),
    abs: fixedPower(inBars, ONE),
    pos: fixedPower(positivePart, ONE),
    norm2: fixedPower(norm, ONE),
    sumsquare: fixedPower(norm, TWO),
    sumsquares: fixedPower(norm, TWO),
    root: givenPower(plain, (degree) => quotient(ONE, degree)),
    nthroot: givenPower(plain, (degree) => quotient(ONE, degree)),
    pow: givenPower(plain),
    power: givenPower(plain),
    powp: givenPower(nonnegative),
    powabs: givenPower(inBars),
    powpos: givenPower(positivePart),
    max: { takes: [1, Infinity], read: maxWithZero },
    maximum: { takes: [1, Infinity], read: maxWithZero },
    norm: NORM,
    pnorm: NORM,
    quadoverlin: { takes: [2, 2], read: quadOverLin },
    multiply: { takes: [2, 2], read: (args, call, { term }) => multiplied(args.map(term), call) },
    geomean: { takes: [1, Infinity], read: geometricMean },
    invprod: { takes: [1, 1], read: invProd },
    prodinv: { takes: [1, 1], read: invProd },
  } satisfies Record<string, Form>),
);

/** exp, log, log1p, entr, kl_div, logsumexp. */
const EXPONENTIAL = /^(?:exp|ln$|log|entr|relentr|kldiv)/;

export const formName = (call: Call): string => call.name.replaceAll('_', '');

export function termOfCall(call: Call, readers: Readers): Term {
  const form = FORMS.get(formName(call));
  if (!form && EXPONENTIAL.test(formName(call)))
    throw new NotationError(call, `needs an exponential cone: power cones cannot express ${call.name}.`);
  if (!form && ['sum', 'prod'].includes(call.name))
    throw new NotationError(call, 'runs over a vector, and variables here are scalars. Write its terms out.');
  if (!form)
    throw new NotationError(
      call,
      'calls a function that is not read. Use powers, roots, abs, norm and geomean. For a product, put * before the bracket.',
    );
  const args = argumentsOf(call);
  const [least, most] = form.takes;
  if (args.length < least || args.length > most)
    throw new NotationError(call, `has too ${args.length < least ? 'few' : 'many'} arguments.`);
  return form.read(args, call, readers);
}
