import { multiplied, zeros } from './vectors.ts';

/** Σ coefficients[i] · x[variables[i]] + constant, with no variable twice. */
export interface Affine {
  readonly variables: readonly number[];
  readonly coefficients: readonly number[];
  readonly constant: number;
}

/** An index and the factor that it is taken with. */
export type Multiple = readonly [index: number, factor: number];

export const affine = (terms: readonly Multiple[], constant = 0): Affine => ({
  variables: terms.map(([variable]) => variable),
  coefficients: terms.map(([, coefficient]) => coefficient),
  constant,
});

const ONE = [1];

export const variable = (index: number): Affine => ({ variables: [index], coefficients: ONE, constant: 0 });

export const constant = (value: number): Affine => affine([], value);

/** The row without its constant. */
export const homogeneous = (row: Affine): Affine => ({ ...row, constant: 0 });

/** With `tau`, the constant is taken that many times. */
export function valueAt(
  { variables, coefficients, constant }: Affine,
  x: ArrayLike<number>,
  tau = 1,
): number {
  let value = constant * tau;
  for (let i = 0; i < variables.length; i++) value += coefficients[i] * x[variables[i]];
  return value;
}

/** The size of the terms before they cancel. */
export function bulkAt({ variables, coefficients, constant }: Affine, x: ArrayLike<number>): number {
  let bulk = Math.abs(constant);
  for (let i = 0; i < variables.length; i++) bulk += Math.abs(coefficients[i] * x[variables[i]]);
  return bulk;
}

export const times = (row: Affine, factor: number): Affine => ({
  variables: row.variables,
  coefficients: multiplied(row.coefficients, factor),
  constant: row.constant * factor,
});

/** The same row, for variables that are measured in these units. */
export const inUnits = (row: Affine, units: ArrayLike<number>): Affine => ({
  variables: row.variables,
  coefficients: row.coefficients.map((coefficient, i) => coefficient * units[row.variables[i]]),
  constant: row.constant,
});

/** Whether each row has one variable, and not the same one. */
const areApart = (p: Affine, q: Affine): boolean =>
  p.variables.length === 1 && q.variables.length === 1 && p.variables[0] !== q.variables[0];

/** Of one or more rows. */
export function combination(rows: readonly Affine[], multiples: readonly Multiple[]): Affine {
  if (multiples.length === 1) {
    const [index, factor] = multiples[0];
    return factor === 1 ? rows[index] : times(rows[index], factor);
  }
  const [[first, a], [second, b]] = multiples;
  if (multiples.length === 2 && areApart(rows[first], rows[second])) {
    // Most rows of a lowered problem are a + b or a − b.
    const p = rows[first];
    const q = rows[second];
    return {
      variables: [p.variables[0], q.variables[0]],
      coefficients: [a * p.coefficients[0], b * q.coefficients[0]],
      constant: a * p.constant + b * q.constant,
    };
  }
  const terms = new Map<number, number>();
  let constant = 0;
  for (const [index, factor] of multiples) {
    const row = rows[index];
    row.variables.forEach((j, i) => terms.set(j, (terms.get(j) ?? 0) + factor * row.coefficients[i]));
    constant += factor * row.constant;
  }
  for (const [j, coefficient] of terms) if (coefficient === 0) terms.delete(j);
  return { variables: [...terms.keys()], coefficients: [...terms.values()], constant };
}

/** Aᵀy, where A holds the coefficients of the rows. */
export function transposedProduct(rows: readonly Affine[], y: ArrayLike<number>, columns: number): number[] {
  const product = zeros(columns);
  for (let r = 0; r < rows.length; r++) {
    const { variables, coefficients } = rows[r];
    for (let i = 0; i < variables.length; i++) product[variables[i]] += coefficients[i] * y[r];
  }
  return product;
}

/** The columns of the rows' coefficients, as rows. */
export function transposed(rows: readonly Affine[], columns: number): Affine[] {
  const result = Array.from({ length: columns }, () => ({
    variables: [] as number[],
    coefficients: [] as number[],
    constant: 0,
  }));
  rows.forEach(({ variables, coefficients }, r) => {
    for (let i = 0; i < variables.length; i++) {
      result[variables[i]].variables.push(r);
      result[variables[i]].coefficients.push(coefficients[i]);
    }
  });
  return result;
}
