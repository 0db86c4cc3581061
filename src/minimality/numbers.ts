// Whole-number arithmetic on floats, which is exact below 2⁵³ and much quicker than BigInt.

export function gcdOfNumbers(a: number, b: number): number {
  while (b !== 0) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

/** a mod b for a small b. The % of a float beyond 2³¹ is a slow library call. */
export const remainder = (a: number, b: number): number => (a - Math.floor(a / b) * b) | 0;

/** Counts up to 31, which is all that any choice here needs. */
export function trailingZeros(value: number): number {
  const low = value | 0;
  return low === 0 ? 31 : 31 - Math.clz32(low & -low);
}

const WORD = 2 ** 32;

/** ⌈log₂ value⌉, for a value of at least 1. */
export const halvings = (value: number): number =>
  value <= WORD ? 32 - Math.clz32(value - 1) : 64 - Math.clz32((value - 1) / WORD);
