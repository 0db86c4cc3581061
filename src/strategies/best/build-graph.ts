import { append } from '../../cone/append.ts';
import { ascending, commonFactor, gapToPowerOfTwo, type Weights } from '../../cone/weights.ts';
import type { Atlas } from '../../minimality/atlas/atlas.ts';
import { entersRoot, exit, type Graph } from '../../minimality/graph.ts';
import { TWO_ENTRIES } from './recipes.ts';
import type { Step } from './step.ts';

/** The points that the base is a mean of, by their coprime weights. */
class Frontier {
  private byWeight = new Map<bigint, number[]>();
  total = 0n;

  put(weight: bigint, point: number): void {
    this.total += weight;
    if (weight > 0n) append(this.byWeight, weight, point);
  }

  take(weight: bigint): number {
    const points = this.byWeight.get(weight)!;
    if (points.length === 1) this.byWeight.delete(weight);
    this.total -= weight;
    return points.pop()!;
  }

  weights(): bigint[] {
    return [...this.byWeight].flatMap(([weight, points]) => points.map(() => weight)).sort(ascending);
  }

  reduce(): void {
    const factor = commonFactor(this.byWeight.keys());
    if (factor <= 1n) return;
    this.byWeight = new Map([...this.byWeight].map(([weight, points]) => [weight / factor, points]));
    this.total /= factor;
  }
}

/** A graph that grows as steps are replayed in exact arithmetic. A node's edges are set when it is reached. */
class Builder {
  readonly graph: [number, number][] = [];
  private readonly frontier = new Frontier();
  private base = this.newNode();

  constructor(weights: Weights) {
    weights.forEach((weight, entry) => this.frontier.put(weight, exit(entry)));
  }

  take(step: Step): void {
    const { frontier, base } = this;
    const { total } = frontier;
    const { kind, recipe } = step;
    const weights = step.weights.map(BigInt);
    const unit = BigInt(step.unit);
    const points = weights.map((weight) => frontier.take(weight));
    points.forEach((point, p) => frontier.put(weights[p] - unit * BigInt(recipe.parts[p]), point));
    if (kind === 'join') {
      const mean = this.newNode();
      this.embed(recipe.graph, mean, [...points, base]);
      frontier.put(unit * BigInt(recipe.sum), mean);
    } else {
      this.base = this.newNode();
      this.embed(recipe.graph, base, [...points, this.base]);
      if (kind === 'reuse') frontier.put(2n * unit - total, base);
    }
    frontier.reduce();
  }

  /** By the atlas, or else by powers of two, for which two weights must be left. */
  finish(norm: boolean, atlas: Atlas): void {
    const { frontier, base } = this;
    const rest = frontier.weights();
    const piece = atlas.minimum(rest, norm && base === 0 && !entersRoot(this.graph));
    if (piece)
      return this.embed(
        piece,
        base,
        rest.map((weight) => frontier.take(weight)),
      );
    frontier.put(gapToPowerOfTwo(frontier.total), base);
    while (frontier.total > 2n) {
      const odd = frontier.weights().filter((weight) => weight & 1n);
      this.take({ kind: 'join', recipe: TWO_ENTRIES, weights: odd, unit: odd[0] });
    }
    this.graph[base] = [frontier.take(1n), frontier.take(1n)];
  }

  private newNode(): number {
    return this.graph.push([NaN, NaN]) - 1;
  }

  /** Copies a small graph in, with its root at `root` and its exits at `points`. */
  private embed(piece: Graph, root: number, points: readonly number[]): void {
    const nodes = piece.map((_, node) => (node === 0 ? root : this.newNode()));
    const place = (point: number) => (point < 0 ? points[exit(point)] : nodes[point]);
    piece.forEach(([a, b], node) => (this.graph[nodes[node]] = [place(a), place(b)]));
  }
}

/** The graph of the tower that these steps lead to. */
export function buildGraph(weights: Weights, norm: boolean, steps: readonly Step[], atlas: Atlas): Graph {
  const builder = new Builder(weights);
  for (const step of steps) builder.take(step);
  builder.finish(norm, atlas);
  return builder.graph;
}
