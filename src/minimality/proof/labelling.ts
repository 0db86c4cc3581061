// From a graph whose exits have no names to its towers, each in one standard form.
import { exit, type Graph } from '../graph.ts';
import { EXIT, PartialGraph } from './partial-graph.ts';

/** Each way to give the items to bins that they fill. Of equal bins that are still empty, only the first is tried. */
function* groupings(
  items: readonly number[],
  sizes: readonly number[],
  bins: number[] = [],
): Generator<number[]> {
  if (bins.length === items.length) return yield bins;
  for (const [bin, size] of sizes.entries()) {
    const filled = bins.reduce((sum, other, i) => (other === bin ? sum + items[i] : sum), 0);
    const isAlike = (other: number, i: number) => i < bin && other === size && !bins.includes(i);
    if (filled + items[bins.length] > size || (filled === 0 && sizes.some(isAlike))) continue;
    yield* groupings(items, sizes, [...bins, bin]);
  }
}

/** The towers for these weights that have the edges which the search has reported. */
export function* towersWith(ends: readonly number[], weights: readonly number[]): Generator<Graph> {
  const placesOfExits: number[] = [];
  let graph = new PartialGraph();
  while (graph.open !== 0) {
    const places = [2 * graph.next, 2 * graph.next + 1];
    placesOfExits.push(...places.filter((place) => ends[place] === EXIT));
    const closed = new PartialGraph();
    closed.close(graph, ends[places[0]], ends[places[1]]);
    graph = closed;
  }
  const multiple = graph.determinant / weights.reduce((a, b) => a + b);
  const sizes = weights.map((weight) => weight * multiple);
  for (const bins of groupings([...graph.toExit.subarray(0, graph.exits)], sizes)) {
    const point = (place: number) =>
      ends[place] === EXIT ? exit(bins[placesOfExits.indexOf(place)]) : ends[place];
    yield Array.from({ length: graph.made }, (_, node) => [point(2 * node), point(2 * node + 1)] as const);
  }
}

/** A renaming under way: the new name of each point that has been met, in the order met. */
type Names = ReadonlyMap<number, number>;

/** A node takes the next number, and an exit the first entry of its weight that is still free. */
function meeting(names: Names, point: number, weights: readonly number[]): Names {
  if (names.has(point)) return names;
  const taken = [...names.values()];
  const isFree = (weight: number, entry: number) =>
    weight === weights[exit(point)] && !taken.includes(exit(entry));
  const name = point < 0 ? exit(weights.findIndex(isFree)) : Math.max(...taken) + 1;
  return new Map(names).set(point, name);
}

/**
 * The same for any two towers that differ only in the names of their nodes, or of entries with equal weights.
 * Nodes are numbered as they are met from the root, and of all orders of the edges the least list wins.
 */
export function standardForm(graph: Graph, weights: readonly number[]): Graph {
  const form: (readonly [number, number])[] = [];
  let leaders: Names[] = [new Map([[0, 0]])];
  while (form.length < graph.length) {
    const ways = leaders.flatMap((before) => {
      const [node] = [...before].find(([, name]) => name === form.length)!;
      return [graph[node], graph[node].toReversed()].map(([a, b]) => {
        const names = meeting(meeting(before, a, weights), b, weights);
        return { names, edges: [names.get(a)!, names.get(b)!] as const };
      });
    });
    const [{ edges }] = ways.sort((p, q) => p.edges[0] - q.edges[0] || p.edges[1] - q.edges[1]);
    leaders = ways.filter((way) => String(way.edges) === String(edges)).map((way) => way.names);
    form.push(edges);
  }
  return form;
}
