// Friberg (2017). Two sets of entries with the same sum become two equal entries, which one cone joins.
import { append } from '../cone/append.ts';
import { ascending, coprime, sum, type Weights } from '../cone/weights.ts';
import { isFinished } from '../tower/leaves.ts';
import type { Line } from '../tower/play.ts';
import { weightsOf, type Cone } from '../tower/tower.ts';
import { powersOfTwo, powersOfTwoCount } from './powers-of-two.ts';
import { entirely, tidied, type Strategy } from './strategy.ts';

type Subset = readonly number[];

/** Subset sum is hard in general. These bound the subsets listed, and the entry-rounds spent on trials. */
const MAX_SUBSETS = 2000;
const MAX_EFFORT = 150_000;

interface Effort {
  left: number;
}

/** Subsets by their sums: all of them for a short α, else small sets of the smallest entries. */
function subsetsBySum(weights: Weights): Map<bigint, Subset[]> {
  const order = [...weights.keys()].sort((i, j) => ascending(weights[i], weights[j]));
  const subsets = order.map((entry, last) => ({ entries: [entry], last, total: weights[entry] }));
  for (const { entries, last, total } of subsets) {
    for (let next = last + 1; next < order.length && subsets.length < order.length + MAX_SUBSETS; next++) {
      subsets.push({ entries: [...entries, order[next]], last: next, total: total + weights[order[next]] });
    }
  }
  const bySum = new Map<bigint, Subset[]>();
  for (const { entries, total } of subsets) append(bySum, total, entries);
  return bySum;
}

/** Ways to split, each a list of disjoint subsets, with the simplest parts first. */
function matchingSplits(weights: Weights): Subset[][] {
  const splits: Subset[][] = [];
  for (const [first, ...others] of subsetsBySum(weights).values()) {
    for (const other of others.filter((subset) => !subset.some((entry) => first.includes(entry)))) {
      const proper = [first, other].filter((subset) => subset.length > 1);
      if (proper.length > 0) splits.push(proper);
      if (first.length + other.length < weights.length) splits.push([[...first, ...other]]);
    }
  }
  const size = (subset: Subset) => sum(coprime(subset.map((entry) => weights[entry])));
  return splits
    .map((split) => ({ split, size: sum(split.map(size)) }))
    .sort((a, b) => ascending(a.size, b.size))
    .map(({ split }) => split);
}

function countAfter(weights: Weights, norm: boolean, split: readonly Subset[]): number {
  const parts = split.map((subset) => subset.map((entry) => weights[entry]));
  const taken = new Set(split.flat());
  const rest = [...weights.filter((_, entry) => !taken.has(entry)), ...parts.map(sum)];
  return parts.reduce((count, part) => count + powersOfTwoCount(part, false), powersOfTwoCount(rest, norm));
}

/** The split that saves most against powers of two, if any of those tried saves anything. */
function helpfulSplit(cone: Cone, effort: Effort): readonly Subset[] | undefined {
  const weights = weightsOf(cone);
  const trialEffort = weights.length * sum(weights).toString(2).length;
  if (weights.length < 3 || effort.left < 2 * trialEffort) return undefined;
  effort.left -= Math.min(2 ** weights.length, MAX_SUBSETS) * 10;
  let best: { split?: Subset[]; count: number } = { count: powersOfTwoCount(weights, cone.norm) };
  const keep = effort.left * 0.75;
  for (const split of matchingSplits(weights)) {
    const count = countAfter(weights, cone.norm, split);
    if (count < best.count) best = { split, count };
    effort.left -= trialEffort;
    if (effort.left < (best.split ? keep : 0)) break;
  }
  return best.split;
}

function finish(line: Line, cone: Cone, effort: Effort): void {
  if (isFinished(cone)) return;
  const split = helpfulSplit(cone, effort);
  if (!split) return powersOfTwo.finish(line, cone);
  const parts = split.map((subset) =>
    entirely(
      cone,
      subset.toSorted((i, j) => i - j),
    ),
  );
  for (const child of line.play({ rule: 'split', cone: cone.id, parts })) finish(line, child, effort);
}

export const subsetSum: Strategy = {
  name: 'subset-sum',
  title: 'Subset sum',
  summary: 'Split off entries whose sum matches others, where that helps; finish by powers of two.',
  goal: 'second-order',
  finish: (line, cone) => finish(line, tidied(line, cone), { left: MAX_EFFORT }),
};
