import { trailingZeros } from '../../minimality/numbers.ts';
import type { StateBuffer } from './state-buffer.ts';

// In cones. They were chosen once, by least squares on what narrow beams made of states that stood side by
// side in a wide one, and that script is not kept. They only order the beam, so no tower or proof rests on
// them. To judge other values, compare the totals of `npm run bench -- counts/large`.
const PER_ENTRY = 1.1;
const PER_BIT_OF_TOTAL = 0.7;
const PER_BIT_OF_ENTRY = 0.075;
const PER_ZERO_OF_TOTAL = -0.14;
const PER_ZERO_OF_ENTRY = -0.1;
/** Without a limit, totals that are a power of two crowd out all the others. */
const MAX_ZEROS_OF_TOTAL = 10;
/** Not fitted: most towers come to pay for rule 3. */
const PER_UNUSED_NORM = 0.7;

/** One logarithm serves as many weights as can be multiplied without overflow. */
const MAX_PRODUCT = 1e250;

/** A guess at the cones that a state still needs, up to a constant. Trailing zero bits are halvings to come. */
export function difficulty({ weights, k, total, norm }: StateBuffer): number {
  let zeros = 0;
  let bits = 0;
  let product = 1;
  for (let i = 0; i < k; i++) {
    zeros += trailingZeros(weights[i]);
    product *= weights[i];
    if (product < MAX_PRODUCT) continue;
    bits += Math.log2(product);
    product = 1;
  }
  return (
    PER_ENTRY * k +
    PER_UNUSED_NORM * Number(norm) +
    PER_BIT_OF_TOTAL * Math.log2(total) +
    PER_BIT_OF_ENTRY * (bits + Math.log2(product)) +
    PER_ZERO_OF_TOTAL * Math.min(MAX_ZEROS_OF_TOTAL, trailingZeros(total)) +
    PER_ZERO_OF_ENTRY * zeros
  );
}
