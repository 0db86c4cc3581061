/**
 * A finished tower without its moves: a mediated graph (Wang 2022). Each node is the midpoint of two
 * points. Point p ≥ 0 is node p, with 0 the base; a negative point is an exit, one of the cone's entries.
 */
export type Graph = readonly (readonly [number, number])[];

/** The exit for an entry, and equally the entry of an exit. */
export const exit = (entry: number): number => ~entry;

export const entersRoot = (graph: Graph): boolean => graph.some((edges) => edges.includes(0));

/** An edge into the root of a norm base costs the cone of rule 3. */
export const conesOf = (graph: Graph, norm: boolean): number =>
  graph.length + Number(norm && entersRoot(graph));
