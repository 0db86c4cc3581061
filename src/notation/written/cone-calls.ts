// The cones of other programs. With their variables they are inequalities, and without them only an α.
import { checkedWeights, entriesFor } from '../alpha/entries.ts';
import { constantOf } from '../expression/constant.ts';
import { makesList, numbersOf } from '../expression/number-list.ts';
import { NotationError, type Call, type Expression, type Statement } from '../expression/syntax.ts';
import { combine, ONE, type Value } from '../expression/value.ts';
import { argumentsOf, formName, itemsOf } from '../terms/calls.ts';
import { ON_A_NORM, type WrittenCone } from './cone.ts';
import { geometricMean } from './named-cones.ts';

/** MathOptInterface's PowerCone, MOSEK's Domain.inPPowerCone, and Clarabel's PowerConeT. */
const POWER_CONES = ['powercone', 'inppowercone', 'powerconet'];
/** The order of x, y and z among the arguments, before the exponent. YALMIP's pcone has z first. */
const WITH_VARIABLES = new Map([
  ['powcone3d', [0, 1, 2]],
  ['powcone3dapprox', [0, 1, 2]],
  ['pcone', [1, 2, 0]],
]);

function checkCount(call: Call, count: number): Expression[] {
  const args = argumentsOf(call);
  if (args.length !== count)
    throw new NotationError(
      call,
      `takes ${count} argument${count === 1 ? '' : 's'}, and has ${args.length}.`,
    );
  return args;
}

/** (a, 1 − a). */
function twoWeights(exponent: Expression): Value[] {
  const a = constantOf(exponent);
  if (a.number.lt(0) || a.number.gt(1))
    throw new NotationError(exponent, 'is not between 0 and 1, as the exponent of a convex power cone is.');
  return [a, combine(ONE, 'sub', a)];
}

/** A cone without variables, such as MOI.PowerCone(0.75). */
export function coneOfSet(node: Expression): WrittenCone | undefined {
  if (node.kind !== 'call') return undefined;
  const name = formName(node);
  if (name === 'geometricmeancone')
    return geometricMean(combine(constantOf(checkCount(node, 1)[0]), 'sub', ONE));
  const isDual = name === 'dualpowercone' || name === 'indpowercone';
  if (!isDual && !POWER_CONES.includes(name)) return undefined;
  const note = isDual
    ? 'The dual cone is the power cone of the same α, on x/a and y/(1 − a).'
    : 'This is the cone xᵃ·y¹⁻ᵃ ≥ |z|.';
  return { entries: entriesFor(twoWeights(checkCount(node, 1)[0])), notes: [note], form: ON_A_NORM };
}

/** Builds the syntax that the same inequality would have had, with the place of the call for every part. */
function builder({ from, to, text }: Expression | Statement) {
  const span = { from, to, text };
  const whole = (n: bigint): Expression => ({ ...span, kind: 'number', digits: String(n) });
  const product = (operands: readonly Expression[]): Expression => ({
    ...span,
    kind: 'product',
    parts: operands.map((operand) => ({ divides: false, operand })),
  });
  const call = (name: string, ...args: Expression[]): Call => ({
    ...span,
    kind: 'call',
    name,
    args,
    keywords: new Map(),
  });
  const list = (items: readonly Expression[]): Expression => ({ ...span, kind: 'list', items });
  const rest = (operand: Expression): Expression => ({
    ...span,
    kind: 'sum',
    parts: [
      { negative: false, operand: whole(1n) },
      { negative: true, operand },
    ],
  });
  const atLeast = (larger: Expression, smaller: Expression): Statement => ({
    ...span,
    sides: [larger, smaller],
    signs: ['>='],
    strict: false,
  });
  const powerCone = ([x, y, z]: readonly Expression[], a: Expression): Statement => {
    twoWeights(a);
    return atLeast(call('geomean', list([x, y]), list([a, rest(a)])), call('abs', z));
  };
  return { whole, product, call, list, atLeast, powerCone };
}

/** JuMP's `[x, y, z] in MOI.PowerCone(0.3)`. */
function membership(statement: Statement): Statement {
  const { whole, product, call, list, atLeast, powerCone } = builder(statement);
  const [members, set] = statement.sides;
  const items = itemsOf(members);
  const name = set.kind === 'call' && statement.sides.length === 2 ? formName(set) : '';
  const [first, ...others] = items;
  if (POWER_CONES.includes(name) && items.length === 3)
    return powerCone(items, checkCount(set as Call, 1)[0]);
  if (POWER_CONES.includes(name))
    throw new NotationError(members, 'is not three entries, as in [x, y, z] in PowerCone(0.3).');
  // The \mathcal{P}_3^{0.3, 0.7} of papers: an x for each weight, and then z.
  if (set.kind === 'power' && set.base.kind === 'name' && set.exponent.kind === 'list') {
    const k = set.exponent.items.length;
    if (items.length <= k)
      throw new NotationError(members, 'needs an entry for each weight, and then the base.');
    return atLeast(
      call('geomean', list(items.slice(0, k)), set.exponent),
      call('norm', list(items.slice(k))),
    );
  }
  if (name === 'secondordercone' && others.length > 0) return atLeast(first, call('norm', list(others)));
  if (name === 'rotatedsecondordercone' && others.length > 1)
    return atLeast(product([whole(2n), first, others[0]]), call('sumsquares', list(others.slice(1))));
  if (name === 'geometricmeancone') {
    const size = constantOf(checkCount(set as Call, 1)[0]);
    const isVector = others.length === 1 && size.number.gt(2);
    const count = isVector ? size.number.n - 1n : BigInt(others.length);
    if (!size.number.equals(count + 1n))
      throw new NotationError(set, 'does not have the size of its entries.');
    return atLeast(
      isVector ? call('geomean', others[0], call('ones', whole(count))) : call('geomean', list(others)),
      first,
    );
  }
  throw new NotationError(
    set,
    'is not a cone that is read. Use PowerCone, GeometricMeanCone, SecondOrderCone or RotatedSecondOrderCone, with the entries written out.',
  );
}

/** CVXPY's `PowCone3D(x, y, z, 0.3)`, `PowConeND([x, y], z, [0.3, 0.7])` and `SOC(t, x)`. */
function constraintOf(node: Call): Statement | undefined {
  const { call, atLeast, powerCone } = builder(node);
  const name = formName(node);
  const order = WITH_VARIABLES.get(name);
  if (order) {
    const args = checkCount(node, 4);
    return powerCone(
      order.map((i) => args[i]),
      args[3],
    );
  }
  if (name === 'soc') return atLeast(checkCount(node, 2)[0], call('norm', node.args[1]));
  if (name !== 'powconend') return undefined;
  const [x, z, weights] = checkCount(node, 3);
  return atLeast(call('geomean', x, weights), call('abs', z));
}

/** In geo_mean(x, [1, 2, 3]), x is a vector, whose entries are x_1, x_2 and x_3. */
function withEntries(node: Expression): Expression {
  if (node.kind !== 'call' || formName(node) !== 'geomean') return node;
  const [vector, weights, ...more] = argumentsOf(node);
  if (vector?.kind !== 'name' || !weights || more.length > 0 || !makesList(weights)) return node;
  const { call, list } = builder(node);
  const entries = checkedWeights(entriesFor(numbersOf(weights)));
  return call(
    'geomean',
    list(entries.map((_, i) => ({ ...vector, name: `${vector.name}_${i + 1}` }))),
    weights,
  );
}

/** The statement, with any cone of another program written as the inequality that it is. */
export function withoutConeCalls(statement: Statement): Statement {
  const [first] = statement.sides;
  const isCall = statement.sides.length === 1 && first.kind === 'call';
  const plain = statement.signs.includes('in') ? membership(statement) : isCall && constraintOf(first);
  const { sides, ...rest } = plain || statement;
  return { ...rest, sides: sides.map(withEntries) };
}
