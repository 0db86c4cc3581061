// 2x − y + 1, with exact coefficients.
import {
  combine,
  floatOf,
  isNegative,
  isOne,
  isZero,
  negated,
  ONE,
  times,
  valueText,
  ZERO,
  type Value,
} from '../expression/value.ts';

export interface Affine {
  /** By variable, in the order typed. None is zero. */
  readonly coefficients: ReadonlyMap<string, Value>;
  readonly constant: Value;
}

/** An affine expression as plain data, for solvers, exports and workers. */
export interface Linear {
  readonly terms: readonly { readonly name: string; readonly coefficient: number }[];
  readonly constant: number;
}

export const constantAffine = (constant: Value): Affine => ({ coefficients: new Map(), constant });

export const variable = (name: string): Affine => ({ coefficients: new Map([[name, ONE]]), constant: ZERO });

export const isConstant = (affine: Affine): boolean => affine.coefficients.size === 0;

export function added(parts: readonly Affine[]): Affine {
  const coefficients = new Map<string, Value>();
  for (const part of parts)
    for (const [name, value] of part.coefficients)
      coefficients.set(name, combine(coefficients.get(name) ?? ZERO, 'add', value));
  return {
    coefficients: new Map([...coefficients].filter(([, value]) => !isZero(value))),
    constant: parts.reduce((total, part) => combine(total, 'add', part.constant), ZERO),
  };
}

export function scaled({ coefficients, constant }: Affine, factor: Value): Affine {
  if (isZero(factor)) return constantAffine(ZERO);
  return {
    coefficients: new Map([...coefficients].map(([name, value]) => [name, times(value, factor)])),
    constant: isZero(constant) ? ZERO : times(constant, factor),
  };
}

/** Equal for equal expressions, in whatever order they were typed. */
export function keyOf({ coefficients, constant }: Affine): string {
  const terms = [...coefficients].map(([name, { number }]) => `${name} ${number.toFraction()}`);
  return [...terms.sort(), constant.number.toFraction()].join(' ');
}

export const linearOf = ({ coefficients, constant }: Affine): Linear => ({
  terms: [...coefficients].map(([name, value]) => ({ name, coefficient: floatOf(value) })),
  constant: floatOf(constant),
});

/** 0.3 for what has a short decimal, and else 1/3 or 3.14159265359…. */
export function numberText(value: Value): string {
  const isDecimal = value.kind === 'exact' && 10n ** 9n % value.number.d === 0n;
  return (isDecimal ? value.number.toString() : valueText(value)).replace('-', '−');
}

function multipleText(name: string, size: Value): string {
  if (isOne(size)) return name;
  const { n, d } = size.number;
  const number = numberText(size);
  if (number.includes('/')) return `${n === 1n ? '' : `${n}·`}${name}/${d}`;
  // 2e1 would read as 20.
  return name.length === 1 && name !== 'e' ? `${number}${name}` : `${number}·${name}`;
}

/** 2x − y/3 + 1. */
export function affineText({ coefficients, constant }: Affine): string {
  const size = (value: Value) => (isNegative(value) ? negated(value) : value);
  const parts = [...coefficients].map(([name, value]) => ({ value, text: multipleText(name, size(value)) }));
  if (parts.length === 0 || !isZero(constant)) {
    const part = { value: constant, text: numberText(size(constant)) };
    // 1 − x, rather than −x + 1.
    if (parts.length > 0 && isNegative(parts[0].value) && !isNegative(constant)) parts.unshift(part);
    else parts.push(part);
  }
  const signs = (i: number) => (i === 0 ? ['', '−'] : [' + ', ' − ']);
  return parts.map(({ value, text }, i) => signs(i)[Number(isNegative(value))] + text).join('');
}
