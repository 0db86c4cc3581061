// The exhaustive search runs on 32-bit integers alone. A set of nodes is a number with one bit for each.

/** The first member of a set, or the number of twos in a number. `set &= set - 1` drops that member. */
export const lowestBit = (set: number): number => 31 - Math.clz32(set & -set);

/** Modulo 2³². An odd number is its own inverse modulo 8, and each of Newton's steps doubles the right bits. */
export function inverseOfOddPart(divisor: number): number {
  const odd = divisor >> lowestBit(divisor);
  let inverse = odd;
  for (let bits = 3; bits < 32; bits *= 2) inverse = Math.imul(inverse, 2 - Math.imul(odd, inverse));
  return inverse;
}

/**
 * A quotient that is known to be whole needs no division: shift the divisor's twos out, and multiply by the
 * inverse of its odd part. 84 / 12 is (84 >> 2) · 3⁻¹ = 7.
 */
export const quotient = (dividend: number, twos: number, inverse: number): number =>
  Math.imul(dividend >> twos, inverse);

/** (a·b + c·d) / divisor, in the same way. */
export const combined = (a: number, b: number, c: number, d: number, twos: number, inverse: number): number =>
  quotient(Math.imul(a, b) + Math.imul(c, d), twos, inverse);
