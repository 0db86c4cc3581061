import type { Weights } from '../../cone/weights.ts';
import type { Atlas } from '../../minimality/atlas/atlas.ts';
import { conesOf, type Graph } from '../../minimality/graph.ts';
import { countingBound } from '../../minimality/lower-bound.ts';
import { powersOfTwoCount } from '../powers-of-two.ts';
import { buildGraph } from './build-graph.ts';
import { BEYOND_ATLAS } from '../../minimality/proved-bound.ts';
import { searchCone, type Pause } from './search-cone.ts';
import type { BestSoFar } from './step.ts';

/** The hunt for one cone's smallest graph, by itself: from the atlas if it is there, else by search. */
export class ConeTask {
  private readonly weights: Weights;
  private readonly norm: boolean;
  private readonly atlas: Atlas;
  private readonly bestSoFar: BestSoFar = { plan: { steps: [], cones: Infinity } };
  private readonly fromAtlas: Graph | undefined;
  private readonly floor: number;
  private readonly search: Generator<Pause>;

  /** For two or more coprime, positive weights. */
  constructor(weights: Weights, norm: boolean, atlas: Atlas) {
    this.weights = weights;
    this.norm = norm;
    this.atlas = atlas;
    this.fromAtlas = atlas.minimum(weights, norm);
    this.floor = Math.max(BEYOND_ATLAS, countingBound(weights, norm ? 'norm' : 'simple').cones);
    this.search = searchCone(weights, norm, atlas, this.bestSoFar);
  }

  /** The cones of the best graph so far, or Infinity while there is none. */
  get cones(): number {
    return this.fromAtlas ? conesOf(this.fromAtlas, this.norm) : this.bestSoFar.plan.cones;
  }

  /** The same, but with the count of powers of two standing in until there is a graph. */
  get estimate(): number {
    return this.cones < Infinity ? this.cones : powersOfTwoCount(this.weights, this.norm);
  }

  /** Searches a little more. Undefined once nothing better can be found. */
  advance(): Pause | undefined {
    return this.fromAtlas || this.cones <= this.floor ? undefined : this.search.next().value;
  }

  graph(): Graph | undefined {
    if (this.fromAtlas || this.cones === Infinity) return this.fromAtlas;
    return buildGraph(this.weights, this.norm, this.bestSoFar.plan.steps, this.atlas);
  }
}
