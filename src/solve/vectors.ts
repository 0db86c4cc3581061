export const zeros = (length: number): number[] => new Array<number>(length).fill(0);

export function range(start: number, length: number): number[] {
  const numbers: number[] = [];
  for (let i = 0; i < length; i++) numbers.push(start + i);
  return numbers;
}

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

/** a + factor · b */
export function plus(a: readonly number[], b: readonly number[], factor = 1): number[] {
  const sum = a.slice();
  for (let i = 0; i < sum.length; i++) sum[i] += factor * b[i];
  return sum;
}

export function multiplied(a: readonly number[], factor: number): number[] {
  const product = a.slice();
  for (let i = 0; i < product.length; i++) product[i] *= factor;
  return product;
}

export const largest = (values: readonly number[]): number =>
  values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
