import { coprime, sum, type Weights } from '../../cone/weights.ts';
import { exit, type Graph } from '../graph.ts';
import { CostTable } from './cost-table.ts';
import { readAtlasFile, type Shelves } from './file.ts';
import { KINDS, type Kind } from './generate.ts';
import { edgesOf, EXIT, ExitSolver, MAX_NODES, MAX_SUM } from './packed-graph.ts';

/** The exit weights of the graph at this place on its shelf. */
interface Shelved {
  readonly at: number;
  readonly weights: readonly number[];
}

/** For each exit, the entry that it joins, so that the exits add up to `room` exactly. */
function grouping(exits: readonly number[], room: number[], from = 0): number[] | undefined {
  if (from === exits.length) return [];
  for (let entry = 0; entry < room.length; entry++) {
    if (room[entry] < exits[from] || room.indexOf(room[entry]) < entry) continue;
    room[entry] -= exits[from];
    const rest = grouping(exits, room, from + 1);
    room[entry] += exits[from];
    if (rest) return [entry, ...rest];
  }
  return undefined;
}

function unpack(graph: Uint8Array, entries: number[]): Graph {
  const point = (edge: number) => (edge === EXIT ? exit(entries.shift()!) : edge);
  return Array.from(graph, (byte) => edgesOf(byte)).map(([a, b]) => [point(a), point(b)]);
}

/** Every α that needs at most 8 cones. Shelves are unpacked when first asked for. */
export class Atlas {
  private readonly shelves: Shelves;
  private readonly solver = new ExitSolver();
  private readonly unpacked = new Map<Uint8Array, Shelved[]>();
  private readonly tables = { any: new CostTable(), rootless: new CostTable() };
  private readonly tabled = new Set<Uint8Array>();

  constructor(file: Uint8Array) {
    this.shelves = readAtlasFile(file);
  }

  /**
   * A smallest graph for two or more positive weights, by exact search, or undefined if it has more than
   * 8 nodes. On a norm base, an edge into the graph's root costs one cone more, by rule 3.
   */
  minimum(alpha: Weights, norm: boolean): Graph | undefined {
    const reduced = coprime(alpha);
    if (reduced.length > MAX_NODES + 1 || sum(reduced) > MAX_SUM) return undefined;
    const weights = reduced.map(Number);
    for (let nodes = weights.length - 1; nodes <= MAX_NODES; nodes++) {
      const graph = this.find(weights, nodes, 'any');
      if (graph) return (norm && this.find(weights, nodes, 'rootless')) || graph;
    }
    return undefined;
  }

  /** Fills the tables behind `cost` for graphs of up to `reach` nodes, and yields after each shelf. */
  *prepare(reach: number, norm: boolean): Generator<void> {
    for (const kind of norm ? KINDS : KINDS.slice(0, 1)) {
      for (let nodes = 1; nodes <= reach; nodes++) {
        for (const [total, shelf] of this.shelves[nodes - 1][kind].entries()) {
          if (shelf.length === 0 || this.tabled.has(shelf)) continue;
          this.tabled.add(shelf);
          this.tables[kind].reserve(total, shelf.length / nodes);
          this.solver.forEachIn(shelf, nodes, (exits) =>
            this.tables[kind].add(this.solver.weights, exits, nodes),
          );
          yield;
        }
      }
    }
  }

  /** The cones for the first k of some coprime weights, by a quick look-up; 0 if no graph is within reach. */
  cost(weights: ArrayLike<number>, k: number, total: number, norm: boolean, reach: number): number {
    if (k > reach + 1 || total > 1 << reach) return 0;
    const simple = this.tables.any.get(weights, k, total | 0);
    if (simple === 0 || simple > reach) return 0;
    return !norm || this.tables.rootless.get(weights, k, total | 0) === simple ? simple : simple + 1;
  }

  private find(weights: readonly number[], nodes: number, kind: Kind): Graph | undefined {
    const total = weights.reduce((a, b) => a + b);
    for (let multiple = 1; multiple * total <= 2 ** nodes; multiple++) {
      const room = weights.map((weight) => weight * multiple);
      const shelf = this.shelves[nodes - 1][kind][multiple * total];
      if (!this.unpacked.has(shelf)) this.unpacked.set(shelf, this.patternsOn(shelf, nodes));
      for (const pattern of this.unpacked.get(shelf)!) {
        if (pattern.weights.length < room.length) break;
        const entries = grouping(pattern.weights, room);
        if (entries) return unpack(shelf.subarray(pattern.at, pattern.at + nodes), entries);
      }
    }
    return undefined;
  }

  private patternsOn(shelf: Uint8Array, nodes: number): Shelved[] {
    const patterns: Shelved[] = [];
    this.solver.forEachIn(shelf, nodes, (exits, at) => {
      const weights = new Array<number>(exits);
      for (let i = 0; i < exits; i++) weights[i] = this.solver.weights[i];
      patterns.push({ at, weights });
    });
    return patterns;
  }
}
