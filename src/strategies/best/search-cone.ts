import { ascending, type Weights } from '../../cone/weights.ts';
import type { Atlas } from '../../minimality/atlas/atlas.ts';
import { MAX_NODES } from '../../minimality/atlas/packed-graph.ts';
import { BeamPass } from './beam.ts';
import { Branches } from './branches.ts';
import { shortened } from './long-weights.ts';
import type { BestSoFar } from './step.ts';

const WIDENING = 3;
/** Bounds the memory: the widest beam holds about this many weights. */
const MAX_BEAM_WEIGHTS = 300_000;

/** Each level of the atlas takes ten times as long to unpack as the one before, so the last two wait. */
const FIRST_REACH = MAX_NODES - 2;
const STEPS_AT_FIRST_REACH = 5;

/** The last level saves a fraction of a cone. The larger the tower, the longer a wider beam saves more. */
function isWorthUnpacking(level: number, steps: number, cones: number): boolean {
  if (level < MAX_NODES) return steps >= STEPS_AT_FIRST_REACH;
  return level === MAX_NODES && steps >= cones ** 2 / 2;
}

/** Unpacking depends on what earlier searches left ready, so it never counts towards a budget of steps. */
export type Pause = 'step' | 'unpacking';

/** Ever wider beams for two or more coprime weights. Improves `bestSoFar` in place. */
export function* searchCone(
  weights: Weights,
  norm: boolean,
  atlas: Atlas,
  bestSoFar: BestSoFar,
): Generator<Pause> {
  const start = { weights: weights.toSorted(ascending), norm, cones: 0 };
  const branches = new Branches(atlas);
  let isWidest = false;

  function* pass(width: number, reach: number): Generator<'step'> {
    const short = yield* shortened(start, width, bestSoFar);
    const beam =
      short && new BeamPass(short.state, short.steps, { atlas, reach, branches, width }, bestSoFar);
    if (beam) yield* beam.run();
    const isExhaustive = !beam || (!beam.overflowed && short.steps.length === 0);
    isWidest = isExhaustive || WIDENING * width * weights.length > MAX_BEAM_WEIGHTS;
    yield 'step';
  }

  let width = 1;
  let reach = FIRST_REACH;
  let steps = 0;
  while (reach <= MAX_NODES) {
    for (const unpacking = atlas.prepare(reach, norm); !unpacking.next().done;) yield 'unpacking';
    for (const step of pass(width, reach)) {
      steps++;
      yield step;
    }
    if (!isWidest) width *= WIDENING;
    if (isWidest || isWorthUnpacking(reach + 1, steps, bestSoFar.plan.cones)) reach++;
  }
}
