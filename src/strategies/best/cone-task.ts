import type { Weights } from '../../cone/weights.ts';
import type { Atlas } from '../atlas/atlas.ts';
import type { Graph } from '../graph.ts';
import { countingBound } from '../lower-bound.ts';
import { powersOfTwoCount } from '../powers-of-two.ts';
import type { Champion } from './beam.ts';
import { buildGraph } from './build-graph.ts';
import { searchCone, type Pause } from './search-cone.ts';
import { BEYOND_ATLAS, conesOf } from './proved-bound.ts';

/** The hunt for one cone's smallest graph, by itself: from the atlas if it is there, else by search. */
export class ConeTask {
  private readonly weights: Weights;
  private readonly norm: boolean;
  private readonly atlas: Atlas;
  private readonly champion: Champion;
  private readonly fromAtlas: Graph | undefined;
  private readonly floor: number;
  private readonly search: Generator<Pause>;

  /** For two or more coprime, positive weights. */
  constructor(weights: Weights, norm: boolean, atlas: Atlas) {
    [this.weights, this.norm, this.atlas] = [weights, norm, atlas];
    this.fromAtlas = atlas.minimum(weights, norm);
    this.champion = { cones: this.fromAtlas ? conesOf(this.fromAtlas, norm) : Infinity };
    this.floor = Math.max(BEYOND_ATLAS, countingBound(weights, norm ? 'norm' : 'simple').cones);
    this.search = searchCone(weights, norm, atlas, this.champion);
  }

  /** The fewest cones known so far. */
  get cones(): number {
    return this.champion.cones < Infinity ? this.champion.cones : powersOfTwoCount(this.weights, this.norm);
  }

  /** Searches a little more. Undefined once nothing better can be found. */
  advance(): Pause | undefined {
    return this.fromAtlas || this.champion.cones <= this.floor ? undefined : this.search.next().value;
  }

  graph(): Graph | undefined {
    const { steps } = this.champion;
    return steps ? buildGraph(this.weights, this.norm, steps, this.atlas) : this.fromAtlas;
  }
}
