// Morenko, Vinel, Yu and Krokhmal (2013) for two weights; Friberg (2017) for any number.
import { coprime, gapToPowerOfTwo, smaller, sum, whole, type Weights } from '../cone/weights.ts';
import { isFinished } from '../tower/leaves.ts';
import type { Line } from '../tower/play.ts';
import { weightsOf, type Cone, type SplitMove } from '../tower/tower.ts';
import { evenly, inPairs, tidied, type Strategy } from './strategy.ts';

export function expandedToPowerOfTwo(line: Line, cone: Cone): Cone {
  const gap = gapToPowerOfTwo(sum(weightsOf(cone)));
  return gap === 0n ? cone : line.advance({ rule: 'expand', cone: cone.id, by: whole(gap) });
}

function oddPairs(weights: Weights): [number, number][] {
  const odd: number[] = [];
  for (let i = 0; i < weights.length; i++) if (weights[i] & 1n) odd.push(i);
  return inPairs(odd);
}

/** One round: the odd weights in pairs, each pair split off by the smaller of its two. */
export function oddPairing(cone: Cone): SplitMove {
  const weights = weightsOf(cone);
  const parts = oddPairs(weights).map(([i, j]) => evenly([i, j], smaller(weights[i], weights[j])));
  return { rule: 'split', cone: cone.id, parts };
}

/** The cones that this strategy makes of positive weights, without building them. */
export function powersOfTwoCount(alpha: Weights, norm: boolean): number {
  if (alpha.length === 1) return Number(norm);
  let weights = [...coprime(alpha)];
  const gap = gapToPowerOfTwo(sum(weights));
  if (gap > 0n) weights.push(gap);
  let count = Number(norm && gap > 0n);
  while (weights.length > 1) {
    for (const [i, j] of oddPairs(weights)) {
      const amount = smaller(weights[i], weights[j]);
      weights[i] -= amount;
      weights[j] -= amount;
      weights.push(2n * amount);
      count++;
    }
    weights = weights.filter((weight) => weight > 0n).map((weight) => weight >> 1n);
  }
  return count;
}

export const powersOfTwo: Strategy = {
  name: 'powers-of-two',
  title: 'Powers of two',
  summary: 'Expand to a power of two, then pair the odd weights and halve, round after round.',
  goal: 'second-order',
  finish(line, start) {
    let cone = expandedToPowerOfTwo(line, tidied(line, start));
    while (!isFinished(cone)) cone = line.advance(oddPairing(cone));
  },
};
