import Fraction from 'fraction.js';
import { sum, whole } from '../cone/weights.ts';
import { resolved, weightsOf, type Cone, type SplitMove, type Tower } from '../tower/tower.ts';
import { entirely } from './strategy.ts';

/** If one entry holds at least half the weight: split off all but that half, which leaves (1,1). */
export function peel(cone: Cone): SplitMove | undefined {
  const total = sum(weightsOf(cone));
  const large = cone.terms.findIndex((term) => 2n * term.weight >= total);
  const part = cone.terms
    .map(({ weight }, entry) => ({
      entry,
      weight: entry === large ? new Fraction(2n * weight - total, 2n) : whole(weight),
    }))
    .filter(({ weight }) => weight.n > 0n);
  return large >= 0 && part.length > 1 ? { rule: 'split', cone: cone.id, parts: [part] } : undefined;
}

/** If the base is on the left: split off all the rest. That makes a twin of the base, and so undoes an expansion. */
export function withoutBase(tower: Tower, cone: Cone): SplitMove | undefined {
  const { terms, base } = resolved(tower, cone);
  const others = [...terms.keys()].filter((entry) => terms[entry].variable !== base);
  const isSplit = others.length > 1 && others.length < terms.length;
  return isSplit ? { rule: 'split', cone: cone.id, parts: [entirely(cone, others)] } : undefined;
}
