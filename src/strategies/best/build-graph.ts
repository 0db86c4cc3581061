import { ascending, commonFactor, gapToPowerOfTwo, sum, type Weights } from '../../cone/weights.ts';
import type { Atlas } from '../atlas/atlas.ts';
import { exit, type Graph } from '../graph.ts';
import type { Step } from './step.ts';

/** The points that the base is a mean of, by their coprime weights. */
class Frontier {
  private byWeight = new Map<bigint, number[]>();
  total = 0n;

  put(weight: bigint, point: number): void {
    this.total += weight;
    if (weight > 0n && !this.byWeight.get(weight)?.push(point)) this.byWeight.set(weight, [point]);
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

/** Replays the search's steps exactly, and records which points each of them joins. */
export function buildGraph(weights: Weights, norm: boolean, steps: readonly Step[], atlas: Atlas): Graph {
  const graph: [number, number][] = [[0, 0]];
  const frontier = new Frontier();
  weights.forEach((weight, entry) => frontier.put(weight, exit(entry)));
  let base = 0;

  const join = (a = 0, b = 0) => graph.push([a, b]) - 1;
  const pair = (a: bigint, b: bigint) => {
    const [p, q] = [frontier.take(a), frontier.take(b)];
    frontier.put(2n * a, join(p, q));
    frontier.put(b - a, q);
  };
  const embed = (piece: Graph, root: number, points: readonly number[]) => {
    const nodes = piece.map((_, node) => (node === 0 ? root : join()));
    const place = (point: number) => (point < 0 ? points[exit(point)] : nodes[point]);
    piece.forEach(([a, b], node) => (graph[nodes[node]] = [place(a), place(b)]));
    return root;
  };
  const end = () => {
    const rest = frontier.weights();
    const piece = atlas.minimum(
      rest,
      norm && base === 0 && !graph.slice(1).some((edges) => edges.includes(0)),
    );
    if (piece)
      return embed(
        piece,
        base,
        rest.map((weight) => frontier.take(weight)),
      );
    frontier.put(gapToPowerOfTwo(frontier.total), base);
    for (; frontier.total > 2n; frontier.reduce()) {
      const [a, b] = frontier.weights().filter((weight) => weight & 1n);
      pair(a, b);
    }
    graph[base] = [frontier.take(1n), frontier.take(1n)];
  };

  for (const step of steps) {
    const used = step.weights.map(BigInt);
    const [[a, b], { total }] = [used, frontier];
    if (step.kind === 'pair') pair(a, b);
    else if (step.kind === 'end') end();
    else if (step.kind === 'double') frontier.put(2n * a, join(frontier.take(a), base));
    else {
      const points = used.map((weight) => frontier.take(weight));
      if (step.kind === 'group') frontier.put(sum(used), embed(atlas.minimum(used, false)!, join(), points));
      else if (step.kind === 'blend') {
        const amount = BigInt(step.amount!);
        frontier.put(a + amount, embed(atlas.minimum([a, amount], false)!, join(), points));
        frontier.put(b - amount, points[1]);
      } else if (step.kind === 'cycle') {
        const first = join(points[0], graph.length + 1);
        frontier.put(2n * a - b, first);
        frontier.put(2n * b - a, join(points[1], first));
      } else {
        const spent = base;
        base = join();
        graph[spent] = [points[0], base];
        if (step.kind === 'peel') frontier.put(a - total / 2n, points[0]);
        else frontier.put(2n * a - total, spent);
      }
    }
    frontier.reduce();
  }
  return graph;
}
