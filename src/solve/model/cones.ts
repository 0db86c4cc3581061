// The power cones of a model. A curved term gets a variable t that bounds it: for x³/y², t·y² ≥ x³.
import { grouped } from '../../cone/counted.ts';
import { MAX_ENTRIES } from '../../cone/limits.ts';
import { proportionOf, type Proportion } from '../../notation/expression/proportion.ts';
import { at, NotationError, type Span } from '../../notation/expression/syntax.ts';
import { isOne, isZero, negated, ONE, valueText, type Value } from '../../notation/expression/value.ts';
import type { Inequality, Linear } from '../../notation/inequality.ts';
import { partOf, type Piece } from '../../notation/model/mistake.ts';
import { added, linearOf, scaled, variable, type Affine } from '../../notation/terms/affine.ts';
import { isUnit, nameOf, powerConeOf, unit, type Balance } from '../../notation/terms/power-cone.ts';
import { isEven, totalOf, type Factor, type Term } from '../../notation/terms/term.ts';
import type { Builder, NewCone } from './builder.ts';
import { productText } from './product-text.ts';

/** ∏ xᵢ^exponentsᵢ bounds z as `bound` says. With an `order`, the norm of z is that p-norm. */
interface Form extends Pick<Inequality, 'x' | 'z' | 'names'> {
  readonly exponents: readonly Value[];
  readonly bound: Inequality['bound'] | 'harmless';
  readonly order?: Value;
  readonly remarks: readonly string[];
}

/** The numbers of a cone's rows. */
interface Rows {
  readonly x: readonly number[];
  readonly z: readonly number[];
}

const named = (name: string): Linear => linearOf(variable(name));

const plain = (name: string, exponent: Value): Factor => ({
  entries: [variable(name)],
  exponent,
  odd: false,
  rooted: true,
});

/** name − z */
const excess = (name: string, { terms, constant }: Linear): Linear => ({
  terms: [{ name, coefficient: 1 }, ...terms.map((term) => ({ ...term, coefficient: -term.coefficient }))],
  constant: -constant,
});

const formOf = (factors: readonly Factor[], base: Factor): Omit<Form, 'bound' | 'remarks'> => ({
  x: factors.map(({ entries }) => linearOf(entries[0])),
  z: base.entries.map(linearOf),
  names: { x: factors.map(({ entries }) => nameOf(entries)), z: nameOf(base.entries) },
  exponents: factors.map(({ exponent }) => exponent),
  order: base.order,
});

/** The constant 1 brings the exponents up to `total`. */
function padded(factors: readonly Factor[], total: Value): readonly Factor[] {
  const gap = totalOf([total, ...factors.map(({ exponent }) => negated(exponent))]);
  return isZero(gap) ? factors : [...factors, unit(gap)];
}

const keyOf = (exponents: readonly Value[]): string =>
  exponents.map(({ number, kind }) => `${number.toFraction()} ${kind}`).join();

export class Cones {
  /** The expressions that these cones hold at 0 or above. */
  readonly assumed: Affine[] = [];
  private readonly builder: Builder;
  private readonly tolerance?: number;
  /** Approximating takes time, so equal exponents are worked out once. */
  private readonly proportions = new Map<string, Proportion>();

  constructor(builder: Builder, tolerance?: number) {
    this.builder = builder;
    this.tolerance = tolerance;
  }

  /** A new variable that is at least the term's product (`above`), or at most. The coefficient is left out. */
  bound({ factors, span }: Term, side: 'above' | 'below', body: Piece): Affine {
    const name = this.builder.newVariable('tsy');
    const remarks = [`${name} stands for ${productText(factors)}.`];
    if (side === 'below') {
      this.assume(factors);
      const form = formOf(
        at(span, () => padded(factors, ONE)),
        plain(name, ONE),
      );
      this.add({ ...form, bound: 'harmless', remarks }, span, body);
      return variable(name);
    }
    const rest = factors.filter(({ exponent }) => exponent.number.lte(0));
    const left = [
      plain(name, ONE),
      ...rest.map((factor) => ({ ...factor, exponent: negated(factor.exponent) })),
    ];
    const base =
      factors.find((factor) => !rest.includes(factor)) ??
      unit(at(span, () => totalOf(left.map(({ exponent }) => exponent))));
    this.assume(isEven(base) ? rest : factors);
    if (base.order && factors.length === 1 && isOne(base.exponent)) {
      this.addNorm(name, base, base.entries.map(linearOf), remarks, span, body);
      return variable(name);
    }
    const bound = !isEven(base) ? 'nonnegative' : base.bars === 'pos' ? 'hypograph' : 'norm';
    const form = formOf(
      at(span, () => padded(left, base.exponent)),
      base,
    );
    this.add({ ...form, bound, remarks }, span, body, base);
    return variable(name);
  }

  /** An inequality between two terms, as one cone in the model's own variables. */
  inequality(balance: Balance, body: Piece): { rows: Rows; inequality: Inequality } {
    const { factors, base, bound, cancelled, span } = balance;
    const { inequality, alpha, error, approximate } = powerConeOf(balance, this.tolerance);
    const exponents = factors.map(({ exponent }) => exponent);
    this.proportions.set(keyOf(exponents), { alpha, error, approximate });
    this.assume([...factors, ...cancelled, ...(bound === 'nonnegative' ? [base] : [])]);
    const rows = this.add({ ...inequality, exponents, order: base.order, remarks: [] }, span, body, base);
    for (const row of inequality.assumed) this.builder.addRow('L+', row);
    return { rows, inequality };
  }

  private assume(factors: readonly Factor[]): void {
    for (const factor of factors) if (!isUnit(factor)) this.assumed.push(factor.entries[0]);
  }

  private weightsOf(exponents: readonly Value[], span: Span): Pick<NewCone, 'alpha' | 'approximation'> {
    if (exponents.length > MAX_ENTRIES)
      throw new NotationError(span, `has too many factors: the limit is ${grouped(MAX_ENTRIES)}.`);
    const key = keyOf(exponents);
    if (!this.proportions.has(key)) this.proportions.set(key, proportionOf(exponents, this.tolerance));
    const { alpha, error, approximate } = this.proportions.get(key)!;
    return { alpha, ...(approximate && { approximation: { given: exponents.map(valueText), error } }) };
  }

  private add(form: Form, span: Span, body: Piece, base?: Factor): Rows {
    const { x, z, names, exponents, bound, order, remarks } = form;
    if (bound === 'hypograph' || order) {
      const name = this.builder.newVariable('tsy');
      const remark = order
        ? `${name} stands for ${productText([{ ...base!, exponent: ONE }])}.`
        : `${name} is at least 0 and ${names.z}.`;
      const onNew = { z: [named(name)], names: { ...names, z: name }, remarks: [...remarks, remark] };
      const rows = this.add({ x, exponents, bound: 'harmless', ...onNew }, span, body);
      if (!order) this.builder.addRow('L+', excess(name, z[0]));
      else this.addNorm(name, base!, z, [remark], span, body);
      return rows;
    }
    return this.builder.addCone({
      ...this.weightsOf(exponents, span),
      x,
      z,
      sign: bound === 'norm' ? 'free' : bound,
      origin: { ...partOf(body, span.from, span.to), names, remarks },
    });
  }

  /** t ≥ ‖z‖ₚ is t ≥ Σ rⱼ with t^(p−1)·rⱼ ≥ |zⱼ|^p. `z` is the norm's entries, perhaps times a number. */
  private addNorm(
    name: string,
    norm: Factor,
    z: readonly Linear[],
    remarks: readonly string[],
    span: Span,
    body: Piece,
  ): void {
    const rest = totalOf([norm.order!, negated(ONE)]);
    const shares = z.map((entry, j) => {
      const share = this.builder.newVariable('rq');
      const factors = [...(isZero(rest) ? [] : [plain(name, rest)]), plain(share, ONE)];
      const { x, names, exponents } = formOf(factors, { ...norm, entries: [norm.entries[j]] });
      const said = [...remarks, `${share} is the share of entry ${j + 1} in it.`];
      this.add({ x, z: [entry], names, exponents, bound: 'norm', remarks: said }, span, body);
      return scaled(variable(share), negated(ONE));
    });
    this.builder.addRow('L+', linearOf(added([variable(name), ...shares])));
  }
}
