// Whole-number arithmetic on floats, which is exact below 2⁵³ and much quicker than BigInt.

export function gcdOfNumbers(a: number, b: number): number {
  while (b !== 0) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

/** Counts up to 31, which is all that any choice here needs. */
export function trailingZeros(value: number): number {
  const low = value | 0;
  return low === 0 ? 31 : 31 - Math.clz32(low & -low);
}

export function halvings(value: number): number {
  const guess = Math.ceil(Math.log2(value));
  return 2 ** guess < value ? guess + 1 : guess;
}
