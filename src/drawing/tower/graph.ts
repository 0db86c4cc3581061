// The graph of a tower: for a·b ≥ c², c points to a and to b.
// It is laid out as the tree of shortest ways from z. An x is drawn again wherever it is used, so only the arrows
// to a u that has a place already are no part of that tree. They are the cross links.
import { hierarchy, max, min, sum, tree, type HierarchyPointNode } from 'd3';
import { zOf, type Tower, type Variable } from '../../tower/tower.ts';
import { CHIP_HEIGHT, chipOf, signOf, type Stamp } from '../chip.ts';
import type { Line } from './lines.ts';

/** In a larger tower cross links cannot be followed by eye, so a u is drawn again too. */
const MOST_LINES_WITH_LINKS = 40;
const MOST_X_OF_A_LINE = 8;
const SIBLING_GAP = 8;
const COUSIN_GAP = 14;
const UNTANGLING_ROUNDS = 2;

export interface Vertex {
  readonly stamp: Stamp;
  /** The line that bounds it, unless it is an x or a repetition. */
  readonly line?: Line;
  readonly children: Vertex[];
  readonly links: Vertex[];
}

/** An outline grows to the right too, but has z in its top left corner, where a reader starts. */
export type Direction = 'down' | 'right' | 'outline';

/** The vertex of z. */
export function graphOf(tower: Tower, lines: readonly Line[]): Vertex {
  const lineOf = new Map(lines.map((line) => [line.inequality.base, line]));
  const vertexOf = (stamp: Stamp, line?: Line): Vertex => ({ stamp, line, children: [], links: [] });
  const z = zOf(tower);
  const homes = new Map<Variable, Vertex>([[z, vertexOf(chipOf(tower, z), lineOf.get(z))]]);
  for (const { line, children, links } of homes.values()) {
    const variables = [...new Set(line!.inequality.terms.map((term) => term.variable))];
    const xs = variables.filter((variable) => !lineOf.has(variable));
    const omitted = new Set(xs.length > MOST_X_OF_A_LINE ? xs.slice(MOST_X_OF_A_LINE - 2, -1) : []);
    for (const variable of variables) {
      const home = homes.get(variable);
      if (omitted.has(variable)) {
        if (variable === xs.at(-2)) children.push(vertexOf(signOf('⋯')));
      } else if (home && lines.length <= MOST_LINES_WITH_LINKS) links.push(home);
      else {
        const child = vertexOf(chipOf(tower, variable), home ? undefined : lineOf.get(variable));
        children.push(child);
        if (child.line) homes.set(variable, child);
      }
    }
  }
  const root = homes.get(z)!;
  if (lines.length <= MOST_LINES_WITH_LINKS) untangle(root, [...homes.values()]);
  return root;
}

export interface Spread {
  /** The x of each is its place across the direction of the graph. */
  readonly nodes: readonly HierarchyPointNode<Vertex>[];
  readonly start: number;
  readonly breadth: number;
}

/** Each leaf has a row, and each vertex is level with its first child. Short branches come first. */
function outline(root: Vertex): Spread {
  const top = hierarchy(root).sort((a, b) => a.height - b.height) as HierarchyPointNode<Vertex>;
  let rows = 0;
  top.eachBefore((node) => {
    node.x = rows * (CHIP_HEIGHT + SIBLING_GAP);
    if (!node.children) rows += 1;
  });
  return { nodes: top.descendants(), start: -CHIP_HEIGHT / 2, breadth: rows * (CHIP_HEIGHT + SIBLING_GAP) };
}

export function spread(root: Vertex, direction: Direction): Spread {
  if (direction === 'outline') return outline(root);
  const across = ({ stamp }: Vertex) => (direction === 'down' ? stamp.width : CHIP_HEIGHT);
  const nodes = tree<Vertex>()
    .nodeSize([1, 1])
    .separation(
      (a, b) => (across(a.data) + across(b.data)) / 2 + (a.parent === b.parent ? SIBLING_GAP : COUSIN_GAP),
    )(hierarchy(root))
    .descendants();
  const start = min(nodes, ({ x, data }) => x - across(data) / 2)!;
  return { nodes, start, breadth: max(nodes, ({ x, data }) => x + across(data) / 2)! - start };
}

/** Swaps children wherever that makes the graph narrower and its cross links shorter. */
function untangle(root: Vertex, vertices: readonly Vertex[]): void {
  const cost = () => {
    const { nodes, breadth } = spread(root, 'down');
    const places = new Map(nodes.map(({ data, x }) => [data, x]));
    const lengths = nodes.flatMap(({ data, x }) => data.links.map((end) => Math.abs(places.get(end)! - x)));
    return breadth + sum(lengths);
  };
  let least = cost();
  // A whole subtree mirrored, or only its top.
  const swaps = vertices
    .filter(({ children }) => children.length > 1)
    .flatMap((vertex) => [
      () => hierarchy(vertex).each(({ data }) => data.children.reverse()),
      () => vertex.children.reverse(),
    ]);
  for (let round = 0; round < UNTANGLING_ROUNDS; round++) {
    for (const swap of swaps) {
      swap();
      const now = cost();
      if (now < least - 1) least = now;
      else swap();
    }
  }
}
