// Weights too long for floats are halved down in BigInt, round by round, until the beam can take over.
import { randomLcg, shuffler } from 'd3';
import { ascending, ceilLog2, coprime, sum, type Weights } from '../../cone/weights.ts';
import { trailingZeros } from '../../minimality/numbers.ts';
import { ENTRY_AND_BASE, TWO_ENTRIES } from './recipes.ts';
import { itemsOf, type BestSoFar, type State, type Step, type StepKind, type Trail } from './step.ts';
import { MAX_TOTAL } from './state-buffer.ts';

interface Long extends State<bigint> {
  readonly trail?: Trail<Step>;
}

/** A state here costs about this many times as much as one in floats. */
const SLOWDOWN = 8;
/** The rounds tried from each state: the first pairs with care, and the others at random. */
const SAMPLES = 6;
const LOW_BITS = 24;
const ENTRIES_PER_STEP = 800;

const lowBits = (weight: bigint): number => Number(BigInt.asUintN(LOW_BITS, weight));

/** Pairs odd weights, those that agree in most low bits first, since their difference stays even longest. */
function pairUp(odd: Weights, pairingBits: number): { pairs: bigint[][]; single?: bigint } {
  const pairs: bigint[][] = [];
  let waiting = odd.map((weight) => ({ weight, low: lowBits(weight) }));
  for (let bits = pairingBits; bits > 0 && waiting.length > 1; bits--) {
    const unpaired = new Map<number, (typeof waiting)[number]>();
    for (const entry of waiting) {
      const key = entry.low & ((1 << bits) - 1);
      const partner = unpaired.get(key);
      if (partner) {
        unpaired.delete(key);
        pairs.push([partner.weight, entry.weight].sort(ascending));
      } else unpaired.set(key, entry);
    }
    waiting = [...unpaired.values()];
  }
  return { pairs, single: waiting[0]?.weight };
}

/** The state after the cones that let it be halved once. `order` breaks the ties between pairs. */
function afterRound(state: Long, order: Weights, pairingBits: number, mayReuse: boolean): Long {
  let { trail, cones, norm } = state;
  const spend = (kind: StepKind, weights: Weights, unit = weights[0]) => {
    const recipe = weights.length === 2 ? TWO_ENTRIES : ENTRY_AND_BASE;
    trail = { last: { kind, recipe, weights, unit }, before: trail };
    cones++;
  };
  const total = sum(order);
  const largest = state.weights.at(-1)!;
  let weights = order.filter((weight) => (weight & 1n) === 0n);
  if (2n * largest >= total && (total & 1n) === 0n) {
    spend('peel', [largest], total / 2n);
    weights = [...state.weights.slice(0, -1), largest - total / 2n];
    norm = false;
  } else if (2n * largest > total && (largest & 1n) === 0n && mayReuse) {
    spend('reuse', [largest]);
    weights = [...state.weights.slice(0, -1), 2n * largest - total];
    cones += Number(norm);
    norm = false;
  } else {
    const { pairs, single } = pairUp(
      order.filter((weight) => weight & 1n),
      pairingBits,
    );
    for (const [a, b] of pairs) {
      spend('join', [a, b]);
      weights.push(2n * a, b - a);
    }
    if (single !== undefined) {
      spend('join', [single]);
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

/** A halving takes a cone for about every fourth entry, and an even entry sits some of them out. */
function rank({ weights, cones }: Long): number {
  const total = sum(weights);
  const zeros = weights.reduce((count, weight) => count + trailingZeros(lowBits(weight)), 0);
  return (
    cones +
    Math.log2(Number(total)) * Math.max(1, weights.length / 4) -
    (zeros + trailingZeros(lowBits(total))) / 8
  );
}

const isShort = ({ weights }: Long): boolean => sum(weights) < MAX_TOTAL;

/** Powers of two is optimal for two weights, except that a peel spares an even total the cone of rule 3. */
const isPair = ({ weights, norm }: Long): boolean =>
  weights.length === 2 && (!norm || sum(weights) % 2n === 1n);

/**
 * The most promising state in floats, and the steps to it, for the effort of a beam of this width. If it comes
 * to two long weights instead, that tower goes to the best so far. Yields after each step of work.
 */
export function* shortened(
  start: Long,
  beamWidth: number,
  bestSoFar: BestSoFar,
): Generator<'step', { state: State; steps: Step[] } | undefined> {
  const width = Math.ceil(beamWidth / SLOWDOWN);
  const shuffle = shuffler(randomLcg(1 / (beamWidth + 1)));
  const isDone = (state: Long) => isShort(state) || isPair(state);
  let beam = [start];
  let work = 0;
  while (!isDone(beam[0])) {
    const next = new Map<bigint, { state: Long; rank: number }>();
    for (const parent of beam) {
      for (let sample = 0; sample < Math.min(width, SAMPLES); sample++) {
        const order = sample === 0 ? parent.weights : shuffle([...parent.weights]);
        const state = isDone(parent)
          ? parent
          : afterRound(parent, order, sample === 0 ? LOW_BITS : 1, sample % 2 === 1);
        const key = state.weights.reduce((hash, weight) => hash + weight * weight, BigInt(state.cones));
        next.set(key, { state, rank: rank(state) });
        for (work += order.length + 4; work >= ENTRIES_PER_STEP; work -= ENTRIES_PER_STEP) yield 'step';
      }
    }
    beam = [...next.values()]
      .sort((a, b) => a.rank - b.rank)
      .slice(0, width)
      .map(({ state }) => state);
  }
  const [{ weights, norm, cones, trail }] = beam;
  const steps = itemsOf(trail);
  if (isShort(beam[0])) return { state: { weights: weights.map(Number), norm, cones }, steps };
  const plan = { steps, cones: cones + ceilLog2(sum(weights)) + Number(norm) };
  if (plan.cones < bestSoFar.plan.cones) bestSoFar.plan = plan;
  return undefined;
}
