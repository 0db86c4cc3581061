import type { Base, Weights } from '../cone/weights.ts';
import type { Atlas } from './atlas/atlas.ts';
import { MAX_NODES } from './atlas/packed-graph.ts';
import { conesOf } from './graph.ts';
import { countingBound, stronger, type Bound } from './lower-bound.ts';

export const BEYOND_ATLAS = MAX_NODES + 1;

/** The best bound that can be proved: by counting, or by the atlas. */
export function provedBound(alpha: Weights, base: Base, atlas: Atlas): Bound {
  const counted = countingBound(alpha, base);
  const weights = alpha.filter((weight) => weight > 0n);
  if (weights.length < 2) return counted;
  const graph = atlas.minimum(weights, base === 'norm');
  const cones = graph ? conesOf(graph, base === 'norm') : BEYOND_ATLAS;
  const reason = `The atlas lists every tower of up to ${MAX_NODES} cones, and none with fewer than ${cones} fits this α.`;
  return stronger(counted, { cones, reason });
}
