// Weights too long for floats are halved down in BigInt, round by round, until the beam can take over.
import { randomLcg, shuffler } from 'd3';
import { ascending, ceilLog2, coprime, sum, type Weights } from '../../cone/weights.ts';
import { trailingZeros } from '../numbers.ts';
import { MAX_TOTAL } from './branches.ts';
import type { State, StepKind } from './step.ts';

type Long = State<bigint>;

const SAMPLES_PER_STATE = 6;
const LOW_BITS = 24;

const lowBits = (weight: bigint): number => Number(BigInt.asUintN(LOW_BITS, weight));

/** Pairs odd weights, those that agree in most low bits first, since their difference stays even longest. */
function pairUp(odd: Weights, depth: number): { pairs: bigint[][]; single?: bigint } {
  const pairs: bigint[][] = [];
  let waiting = odd.map((weight) => ({ weight, low: lowBits(weight) }));
  for (let bits = depth; bits > 0 && waiting.length > 1; bits--) {
    const unpaired = new Map<number, (typeof waiting)[number]>();
    for (const entry of waiting) {
      const key = entry.low & ((1 << bits) - 1);
      const partner = unpaired.get(key);
      if (partner && unpaired.delete(key)) pairs.push([partner.weight, entry.weight].sort(ascending));
      else unpaired.set(key, entry);
    }
    waiting = [...unpaired.values()];
  }
  return { pairs, single: waiting[0]?.weight };
}

function afterRound(state: Long, order: Weights, depth: number): Long {
  let { trail, cones, norm } = state;
  const spend = (kind: StepKind, weights: Weights) => {
    trail = { step: { kind, weights }, before: trail };
    cones++;
  };
  const total = sum(order);
  const largest = state.weights.at(-1)!;
  let weights = order.filter((weight) => (weight & 1n) === 0n);
  if (2n * largest >= total && (total & 1n) === 0n) {
    spend('peel', [largest]);
    weights = [...state.weights.slice(0, -1), largest - total / 2n];
    norm = false;
  } else {
    const { pairs, single } = pairUp(
      order.filter((weight) => weight & 1n),
      depth,
    );
    for (const [a, b] of pairs) {
      spend('pair', [a, b]);
      weights.push(2n * a, b - a);
    }
    if (single !== undefined) {
      spend('double', [single]);
      weights.push(2n * single);
      cones += Number(norm);
      norm = false;
    }
  }
  return {
    weights: coprime(weights.filter((weight) => weight > 0n)).toSorted(ascending),
    norm,
    cones,
    trail,
  };
}

function rank({ weights, cones }: Long): number {
  const bits = ceilLog2(sum(weights));
  const zeros = weights.reduce((count, weight) => count + trailingZeros(lowBits(weight)), 0);
  return cones + bits * Math.max(1, weights.length / 4) - zeros / 3;
}

/** The most promising state in floats that a beam of this width reaches. Yields after each step of work. */
export function* shortened(start: Long, width: number): Generator<'step', State<number>> {
  const shuffle = shuffler(randomLcg(1 / (width + 1)));
  const isShort = (state: Long) => state.weights.length < 3 || sum(state.weights) < MAX_TOTAL;
  let [beam, work] = [[start], 0];
  while (!isShort(beam[0])) {
    const next = new Map<bigint, { state: Long; rank: number }>();
    for (const parent of beam) {
      for (let sample = 0; sample < Math.min(width, SAMPLES_PER_STATE); sample++) {
        const order = sample === 0 ? parent.weights : shuffle([...parent.weights]);
        const state = isShort(parent) ? parent : afterRound(parent, order, sample < 3 ? LOW_BITS : 1);
        const key = state.weights.reduce((hash, weight) => hash + weight * weight, BigInt(state.cones));
        next.set(key, { state, rank: rank(state) });
        for (work += order.length + 4; work >= 1500; work -= 1500) yield 'step';
      }
    }
    beam = [...next.values()]
      .sort((a, b) => a.rank - b.rank)
      .slice(0, width)
      .map(({ state }) => state);
  }
  return { ...beam[0], weights: beam[0].weights.map(Number) };
}
