import { CostTable, KeyedCosts } from './cost-table.ts';
import { EXIT, ExitSolver, packEdges } from './packed-graph.ts';

/** `any` graph serves a simple base. A norm base needs a `rootless` one, with no edge into the root. */
export const KINDS = ['any', 'rootless'] as const;
export type Kind = (typeof KINDS)[number];

export interface Pattern {
  readonly graph: Uint8Array;
  readonly weights: readonly number[];
}

export interface Level {
  readonly nodes: number;
  readonly patterns: Record<Kind, Pattern[]>;
  /** How many α have this minimum among graphs of each kind. */
  readonly settled: Record<Kind, number>;
}

/** Every graph of n nodes, numbered in the order first reached, without self-loops or twin edges. */
function forEachGraph(n: number, visit: (solver: ExitSolver, rootless: boolean) => void): void {
  const solver = new ExitSolver();
  const place = (node: number, reached: number, rootless: boolean): void => {
    if (node === n) return visit(solver, rootless);
    if (node === reached) return;
    const tryEdges = (a: number, b: number, fresh: number) => {
      if (reached + fresh > n || !solver.setNode(node, packEdges(a, b))) return;
      place(node + 1, reached + fresh, rootless && a !== 0);
    };
    for (let a = 0; a < reached; a++) {
      if (a === node) continue;
      for (let b = a + 1; b < reached; b++) if (b !== node) tryEdges(a, b, 0);
      tryEdges(a, reached, 1);
      tryEdges(a, EXIT, 0);
    }
    tryEdges(reached, reached + 1, 2);
    tryEdges(reached, EXIT, 1);
    tryEdges(EXIT, EXIT, 0);
  };
  place(0, 1, true);
}

/** One graph for each distinct set of exit weights, those with most exits first. */
function distinctPatterns(n: number): Record<Kind, Pattern[]> {
  const seen = { any: new KeyedCosts(), rootless: new KeyedCosts() };
  const found: Record<Kind, Pattern[]> = { any: [], rootless: [] };
  forEachGraph(n, (solver, rootless) => {
    const k = solver.solve(n);
    if (k < 2) return;
    for (const kind of KINDS) {
      if ((kind === 'rootless' && !rootless) || !seen[kind].lower(solver.weights, k, n)) continue;
      found[kind].push({ graph: solver.bytes.slice(0, n), weights: [...solver.weights.subarray(0, k)] });
    }
  });
  for (const kind of KINDS) found[kind].sort((a, b) => b.weights.length - a.weights.length);
  return found;
}

/** Level n holds the patterns that need n cones, and are not a grouping of another. */
export function* generateLevels(maxNodes: number): Generator<Level> {
  const tables = { any: new CostTable(), rootless: new CostTable() };
  for (let nodes = 1; nodes <= maxNodes; nodes++) {
    const found = distinctPatterns(nodes);
    const [any, rootless] = KINDS.map((kind) =>
      found[kind].filter(({ weights }) => tables[kind].add(weights, weights.length, nodes)),
    );
    // Where a simple base needs fewer cones, rule 3 and that tower do as well as the rootless graph.
    const isNeeded = ({ weights }: Pattern) =>
      tables.any.get(
        weights,
        weights.length,
        weights.reduce((a, b) => a + b),
      ) === nodes;
    yield {
      nodes,
      patterns: { any, rootless: rootless.filter(isNeeded) },
      settled: { any: tables.any.count(nodes), rootless: tables.rootless.count(nodes) },
    };
  }
}
