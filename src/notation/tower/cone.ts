// One inequality of a tower. Unlike the reader of terms, this keeps u·u as two factors, and takes a constant or
// a bracket such as (x − 1) for a name, so that what we print is read back cone for cone.
import Fraction from 'fraction.js';
import { InputError } from '../../cone/input-error.ts';
import { quoted } from '../../cone/quoted.ts';
import { toIntegers } from '../../cone/weights.ts';
import { constantOf } from '../expression/constant.ts';
import { NotationError, type Call, type Expression } from '../expression/syntax.ts';
import type { WrittenCone } from './written.ts';

interface Factor {
  readonly name: string;
  readonly exponent: Fraction;
  readonly bars?: boolean;
}

const ONE = new Fraction(1);

/** Names that a PDF or a hurried hand ran together: u1u2, x_1x_2. */
const RUN_TOGETHER = /^(?:\p{L}_?\d+){2,}$/u;

/** u_1, u₁ and u1 are one name. */
export const plainName = (name: string): string => name.replace(/^(\p{L}+)_(\d+)$/u, '$1$2');

/** 1 or 0.5. */
const isNumber = (name: string): boolean => /^[\d.]+$/.test(name);

function exponentOf(node: Expression): Fraction {
  const { number, kind } = constantOf(node);
  if (kind === 'exact' || kind === 'recognised') return number;
  throw new NotationError(node, 'is no fraction, and the exponents of a tower are exact.');
}

const raised = (factors: readonly Factor[], power: Fraction): Factor[] =>
  factors.map((factor) => ({ ...factor, exponent: factor.exponent.mul(power) }));

/** An affine expression as a name, in one spelling: ( x₁ − 2·y ) is (x1-2*y). */
function bracketName({ text }: Expression): string {
  const plain = text
    .normalize('NFKC')
    .replace(/\\cdot|·/g, '*')
    // So that \mathit{x}_{1} and x1 are one name.
    .replace(/\\(?:mathit|left|right|,)|[\s{}]|_(?=\{?\d)/g, '')
    .replaceAll('−', '-');
  return /^\([^()]*\)$/.test(plain) ? plain : `(${plain})`;
}

/** 2x or x/3. */
function isMultiple(node: Expression & { kind: 'product' }): boolean {
  const others = node.parts.filter(({ operand }) => operand.kind !== 'number');
  return (
    others.length === 0 || (others.length === 1 && others[0].operand.kind === 'name' && !others[0].divides)
  );
}

function factorsOfCall(node: Call): Factor[] {
  const [inside, second] = node.args;
  const count = node.args.length + node.keywords.size;
  if (node.name === 'sqrt' && count === 1) return raised(factorsOf(inside), ONE.div(2));
  if (node.name === 'root' && second && !exponentOf(second).equals(0))
    return raised(factorsOf(inside), exponentOf(second).inverse());
  const isNorm = node.name === 'norm' && (count === 1 || (count === 2 && second?.text === '2'));
  if (isNorm || (node.name === 'abs' && count === 1)) {
    const isBracket = inside.kind === 'list' || (inside.kind === 'product' && isMultiple(inside));
    const factors = isBracket ? [{ name: bracketName(inside), exponent: ONE }] : factorsOf(inside);
    return factors.map((factor) => ({ ...factor, bars: true }));
  }
  throw new NotationError(node, 'is not read in a tower. Write a cone as a*b >= c^2, or as a >= |c|.');
}

function factorsOf(node: Expression): Factor[] {
  switch (node.kind) {
    case 'name': {
      const names = RUN_TOGETHER.test(node.name) ? node.name.match(/\p{L}_?\d+/gu)! : [node.name];
      return names.map((name) => ({ name: plainName(name), exponent: ONE }));
    }
    case 'number':
      return [{ name: node.digits, exponent: ONE }];
    case 'power': {
      const factors = factorsOf(node.base);
      // In u1u2^2 the exponent is u2's.
      const apart =
        node.base.kind === 'name' && !node.base.text.startsWith('(')
          ? factors.splice(0, factors.length - 1)
          : [];
      return [...apart, ...raised(factors, exponentOf(node.exponent))];
    }
    case 'call':
      return factorsOfCall(node);
    case 'product':
      // In (2x), but not in (x)·1.
      if (/^\([^()]*\)$/.test(node.text) && isMultiple(node)) break;
      return node.parts.flatMap(({ divides, operand }) =>
        raised(factorsOf(operand), divides ? ONE.neg() : ONE),
      );
    case 'list':
    case 'sum':
      // It starts with ( or \left(.
      if (!/^(?:\\left)?\(/.test(node.text) && node.kind === 'list')
        throw new NotationError(node, 'is a list. Write one inequality for each cone.');
  }
  return [{ name: bracketName(node), exponent: ONE }];
}

/** The names in a + b, or in a − b. */
function pairIn(node: Expression, negative: boolean): string[] | undefined {
  if (node.kind !== 'sum' || node.parts.length !== 2) return undefined;
  if (node.parts[0].negative || node.parts[1].negative !== negative) return undefined;
  const names = node.parts.flatMap(({ operand }) => (operand.kind === 'name' ? plainName(operand.name) : []));
  return names.length === 2 ? names : undefined;
}

/** a + b ≥ ‖(2c, a − b)‖, which is how a solver is told a·b ≥ c². */
function rotatedSides(larger: Expression, smaller: Expression): [Factor[], Factor[]] | undefined {
  const pair = pairIn(larger, false);
  const isNorm = smaller.kind === 'call' && smaller.name === 'norm' && (smaller.args[1]?.text ?? '2') === '2';
  const list = isNorm && smaller.keywords.size === 0 ? smaller.args[0] : undefined;
  if (!pair || list?.kind !== 'list' || list.items.length !== 2) return undefined;
  const others = list.items.filter((item) => pairIn(item, true)?.sort().join() !== pair.toSorted().join());
  if (others.length !== 1 || others[0].kind !== 'product') return undefined;
  const [two, base, ...more] = others[0].parts;
  if (two.operand.text !== '2' || base.divides || more.length > 0) return undefined;
  return [pair.map((name) => ({ name, exponent: ONE })), raised(factorsOf(base.operand), new Fraction(2))];
}

function formOf({ bars, exponent }: Factor): WrittenCone['form'] {
  if (bars) return 'bars';
  return exponent.d === 1n && exponent.n % 2n === 0n ? 'even' : 'bare';
}

/** larger ≥ smaller. `note` is told of a constant that was filled in. */
export function coneOf(
  larger: Expression,
  smaller: Expression,
  place: string,
  note: (text: string) => void,
): WrittenCone {
  const fail = (predicate: string) => new InputError(`${place} ${predicate}`);
  const [left, right] = rotatedSides(larger, smaller) ?? [factorsOf(larger), factorsOf(smaller)];
  const all = [...left, ...raised(right, ONE.neg())];
  const above = all.filter(({ exponent }) => exponent.gt(0));
  const below = raised(
    all.filter(({ exponent }) => exponent.lt(0)),
    ONE.neg(),
  );
  // z·z is z².
  const bases = new Set(below.map(({ name }) => name));
  const total = above.reduce((sum, { exponent }) => sum.add(exponent), new Fraction(0));
  const coefficient = [...above, ...below].find(({ name }) => isNumber(name) && name !== '1');
  const power = below.reduce((sum, { exponent }) => sum.add(exponent), new Fraction(0));
  const isConstantBase = bases.size === 1 && bases.has('1');
  const gap = isConstantBase ? new Fraction(0) : power.sub(total);
  if (coefficient && (bases.size > 1 || !gap.equals(0)))
    throw fail(
      `has the coefficient ${coefficient.name}. Scale the variables so that each cone is a*b >= c^2.`,
    );
  if (bases.size !== 1 || above.length === 0)
    throw fail('is not convex: a cone has a product on its larger side, and one name on its smaller side.');
  const base = { ...below[0], exponent: power };
  const barred = above.find(({ bars }) => bars);
  if (barred) throw fail(`is not convex: ${quoted(barred.name)} stands in bars on the larger side.`);
  if (gap.lt(0))
    throw fail(
      `is not convex: the exponents on the larger side come to ${total.toFraction()}, but ${base.name} has ${power.toFraction()}. Is a square missing?`,
    );
  if (gap.gt(0)) {
    above.push({ name: '1', exponent: gap });
    note(`${place} has too few factors for its exponent, so the constant 1 was taken as one more.`);
  }
  const weights = toIntegers(above.map(({ exponent }) => exponent));
  const terms = above.map(({ name }, i) => ({ name, weight: weights[i] }));
  return { terms, base: base.name, form: formOf(base), place };
}
