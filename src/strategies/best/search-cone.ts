import { ascending, type Weights } from '../../cone/weights.ts';
import type { Atlas } from '../atlas/atlas.ts';
import { MAX_NODES } from '../atlas/packed-graph.ts';
import { beamPass, type Champion } from './beam.ts';
import { shortened } from './long-weights.ts';
import { LookUp, T } from './workbench.ts';

/** Bounds the memory: the widest beam holds about this many weights. */
const MAX_BEAM_WEIGHTS = 400_000;
/** The atlas's last level is nine tenths of it, and slow to unpack. Narrow beams go ahead without it. */
const NARROW = 30;

/** Unpacking depends on what earlier searches left ready, so it never counts towards a budget of steps. */
export type Pause = 'step' | 'unpacking';

/** Ever wider beams for two or more coprime weights. Improves `champion` in place. */
export function* searchCone(
  weights: Weights,
  norm: boolean,
  atlas: Atlas,
  champion: Champion,
): Generator<Pause> {
  const start = { weights: weights.toSorted(ascending), norm, cones: 0, trail: undefined };
  for (let width = 1; width * weights.length <= MAX_BEAM_WEIGHTS; width = Math.ceil(width * T.grow)) {
    const reach = width < NARROW ? MAX_NODES - 1 : MAX_NODES;
    for (const unpacking = atlas.prepare(reach, norm); !unpacking.next().done;) yield 'unpacking';
    const short = yield* shortened(start, Math.ceil(width / 8));
    const wasFull = yield* beamPass(short, width, new LookUp(atlas, reach), champion);
    if (!wasFull && short.cones === 0 && reach === MAX_NODES) return;
    yield 'step';
  }
}
