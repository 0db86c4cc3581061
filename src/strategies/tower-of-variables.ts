// Ben-Tal and Nemirovski (2001).
import { grouped } from '../cone/counted.ts';
import { InputError } from '../cone/input-error.ts';
import { ceilLog2, gapToPowerOfTwo, sum } from '../cone/weights.ts';
import { isFinished, score } from '../tower/leaves.ts';
import type { Line } from '../tower/play.ts';
import { weightsOf, type Cone } from '../tower/tower.ts';
import { expandedToPowerOfTwo } from './powers-of-two.ts';
import { evenly, inPairs, type Strategy } from './strategy.ts';

export const MAX_BUILT_CONES = 4096;

function count(cone: Cone): bigint {
  const total = sum(weightsOf(cone));
  if (total === 1n) return BigInt(cone.norm);
  return (1n << BigInt(ceilLog2(total))) - 1n + BigInt(cone.norm && gapToPowerOfTwo(total) > 0n);
}

/** Pairs neighbours, storey by storey, in a cone whose weights are all 1. */
export function pairNeighbours(line: Line, start: Cone): void {
  for (let cone = start; !isFinished(cone);) {
    const parts = inPairs([...cone.terms.keys()]).map((pair) => evenly(pair, 1n));
    cone = line.advance({ rule: 'split', cone: cone.id, parts });
  }
}

export const towerOfVariables: Strategy = {
  name: 'tower-of-variables',
  title: 'Tower of variables',
  summary: 'Write each variable once for every unit of its weight, and pair neighbours.',
  goal: 'second-order',
  count,
  finish(line, start) {
    const total = BigInt(score(line.tower)) - 1n + count(start);
    if (total > MAX_BUILT_CONES) {
      const [needed, limit] = [total, MAX_BUILT_CONES].map(grouped);
      throw new InputError(
        `The tower of variables would have ${needed} cones. It is only built up to ${limit}.`,
      );
    }
    let cone = expandedToPowerOfTwo(line, start);
    if (cone.terms.some((term) => term.weight !== 1n)) {
      const copies = cone.terms.flatMap((term, entry) => new Array<number>(Number(term.weight)).fill(entry));
      cone = line.advance({ rule: 'tidy', cone: cone.id, entries: evenly(copies, 1n) });
    }
    pairNeighbours(line, cone);
  },
};
