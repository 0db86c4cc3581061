// Turns a graph into ordinary moves. A cone always holds the chances that a walk from its base first meets
// each of its variables. Splitting off a node adds that node to them, until only the base's two edges are
// left. A node that two cones both need is split off twice, and shared.
//
// For (3,5,6), the graph is z → u₁, u₂;  u₁ → x₃, u₃;  u₂ → x₂, u₁;  u₃ → x₁, u₂.
// 1. A walk from z meets u₁ before any x three times in four, and ends at x₂ otherwise. A walk from u₁ ends at
//    the x's as 2 : 1 : 4. So split by 10½ · (2,1,4)/7 = (3, 1½, 6), which leaves x₂ u₁³ ≥ z⁴.
// 2. A walk can come back to u₁, so its cone (2,1,4) is expanded by 1. Splitting off the pairs u₂ and then u₃
//    leaves x₃ u₃ ≥ u₁².
// 3. z needs u₂ as well. So x₂ u₁ is split off its cone again, and shared, which leaves u₁ u₂ ≥ z².
import Fraction from 'fraction.js';
import { sum, whole } from '../cone/weights.ts';
import { isLeaf } from '../tower/leaves.ts';
import { Line } from '../tower/play.ts';
import { resolve, weightsOf, type Cone, type Portion, type Tower, type Variable } from '../tower/tower.ts';
import { expectedVisits } from '../tower/walk.ts';
import { MAX_NODES } from '../minimality/atlas/packed-graph.ts';
import { exit, type Graph } from '../minimality/graph.ts';
import { tidied } from './strategy.ts';

type Entries = ReadonlyMap<number, number>;
type Chances = Map<number, Fraction>;

class Unfolding {
  private readonly line: Line;
  private readonly graph: Graph;
  private readonly pointOf = new Map<Variable, number>();
  private readonly variableOf = new Map<number, Variable>();

  constructor(line: Line, graph: Graph, exits: readonly Variable[]) {
    this.line = line;
    this.graph = graph;
    exits.forEach((variable, entry) => this.pointOf.set(variable, exit(entry)));
  }

  /** Finishes a cone whose base stands for `node`. */
  finish(start: Cone, node: number): void {
    this.pointOf.set(start.base, node);
    this.variableOf.set(node, start.base);
    let cone = this.expanded(start, node);
    let visits = this.walk(node, this.entriesOf(cone));
    for (;;) {
      const entries = this.entriesOf(cone);
      const inner = [...visits.keys()].filter((point) => !entries.has(point));
      if (inner.length === 0) return;
      const made = inner.some((point) => this.variableOf.has(point));
      const pairs = made ? [] : inner.filter((point) => this.graph[point].every((edge) => entries.has(edge)));
      const heads = pairs.length > 0 ? pairs : [this.nextHead(node, inner, entries)];
      const parts = heads.map((head) =>
        this.part(
          cone,
          entries,
          pairs.length > 0 ? visits.get(head)! : this.chanceOf(head, node, entries),
          head,
        ),
      );
      const children = this.line.play({ rule: 'split', cone: cone.id, parts });
      heads.forEach((head, i) => this.settle(children[i], head));
      cone = children.at(-1)!;
      if (pairs.length === 0) visits = this.walk(node, this.entriesOf(cone));
      // A pair changes nothing above it, and a walk now stops there.
      else for (const point of [...entries.keys(), ...pairs]) visits.delete(point);
    }
  }

  private settle(cone: Cone, node: number): void {
    const twin = this.variableOf.get(node);
    if (twin !== undefined && this.line.tower.cones.some((other) => other.base === twin && isLeaf(other))) {
      this.pointOf.set(cone.base, node);
      this.line.play({ rule: 'share', cone: cone.id, twin });
    } else if (
      this.graph[node].every((edge) => cone.terms.some((term) => this.pointAt(term.variable) === edge))
    ) {
      this.pointOf.set(cone.base, node);
      this.variableOf.set(node, cone.base);
    } else this.finish(cone, node);
  }

  private pointAt(variable: Variable): number {
    return this.pointOf.get(resolve(this.line.tower, variable))!;
  }

  private entriesOf(cone: Cone): Entries {
    return new Map(cone.terms.map((term, entry) => [this.pointAt(term.variable), entry]));
  }

  /** The expected visits of a walk that leaves `node`, and ends at the first of `stops`. */
  private walk(node: number, stops: Pick<Entries, 'has'>): Chances {
    const start = this.graph.length;
    const edges = (point: number) => this.graph[point].map((variable) => ({ variable, weight: 1n }));
    const visits = expectedVisits(start, (point) =>
      point === start ? edges(node) : stops.has(point) ? undefined : edges(point),
    )!;
    visits.delete(start);
    return visits;
  }

  /** A node and those that lead from it to the entries, or a few more than `limit` of them. */
  private below(head: number, entries: Entries, limit = Infinity): Set<number> {
    const region = new Set([head]);
    for (const point of region) {
      if (region.size > limit) break;
      for (const edge of this.graph[point]) if (!entries.has(edge)) region.add(edge);
    }
    return region;
  }

  /** The chance that a walk which leaves `node` meets `head` before any entry. */
  private chanceOf(head: number, node: number, entries: Entries): Fraction {
    return this.walk(node, { has: (point) => point === head || entries.has(point) }).get(head)!;
  }

  /** The base needs the weight of the walks that come back to it. */
  private expanded(cone: Cone, node: number): Cone {
    const entries = this.entriesOf(cone);
    const comesBack = [...this.below(node, entries)].some((point) => this.graph[point].includes(node));
    const back = comesBack ? this.chanceOf(node, node, entries) : whole(0n);
    const has = cone.terms[entries.get(node) ?? -1]?.weight ?? 0n;
    const by = back
      .div(whole(1n).sub(back))
      .mul(sum(weightsOf(cone)) - has)
      .sub(has);
    if (by.n === 0n) return cone;
    const inner = this.line.advance({ rule: 'expand', cone: cone.id, by });
    this.pointOf.set(inner.base, node);
    this.variableOf.set(node, inner.base);
    return inner;
  }

  private part(cone: Cone, entries: Entries, chance: Fraction, head: number): Portion[] {
    const amount = chance.mul(sum(weightsOf(cone)));
    const isPair = this.graph[head].every((edge) => entries.has(edge));
    const ends = isPair
      ? this.graph[head].map((edge) => [edge, new Fraction(1, 2)] as const)
      : this.walk(head, entries);
    return [...ends]
      .filter(([point]) => entries.has(point))
      .map(([point, share]) => ({ entry: entries.get(point)!, weight: amount.mul(share) }))
      .sort((a, b) => a.entry - b.entry);
  }

  /** The node to split off when no pair is left: one to share, else the way into a small loop. */
  private nextHead(node: number, inner: readonly number[], entries: Entries): number {
    const made = [...this.below(node, entries)].find((point) => point !== node && this.variableOf.has(point));
    if (made !== undefined) return made;

    const ways = new Map<number, number>();
    for (const edge of [node, ...inner].flatMap((point) => this.graph[point]))
      ways.set(edge, (ways.get(edge) ?? 0) + 1);
    const otherWaysIn = (head: number, region: Set<number>) => {
      const within = [...region]
        .flatMap((point) => this.graph[point])
        .filter((edge) => edge !== head && region.has(edge));
      return [...region].reduce(
        (count, point) => count + (point === head ? 0 : ways.get(point)!),
        -within.length,
      );
    };
    for (let limit = MAX_NODES; ; limit *= 4) {
      const [best] = inner
        .map((head) => ({ head, region: this.below(head, entries, limit) }))
        .filter(({ region }) => region.size <= limit)
        .map(({ head, region }) => ({ head, size: region.size, others: otherWaysIn(head, region) }))
        .sort((a, b) => a.others - b.others || a.size - b.size);
      if (best) return best.head;
    }
  }
}

/** Finishes a tidy cone by a graph whose exits stand for these variables. */
export function unfold(line: Line, cone: Cone, graph: Graph, exits: readonly Variable[]): void {
  const atRoot = (point: number) => (point < 0 && exits[exit(point)] === cone.base ? 0 : point);
  const edges = graph.map(([a, b]) => [atRoot(a), atRoot(b)] as const);
  new Unfolding(line, edges, exits).finish(cone, 0);
}

/** Finishes a tower with no move made, by a graph whose exits stand for its positive weights. */
export function wholeTower(start: Tower, graph: Graph): Line {
  const line = new Line(start);
  const exits = start.alpha.flatMap((weight, variable) => (weight > 0n ? [variable] : []));
  const cone = tidied(line, start.cones[0]);
  unfold(line, cone, graph, exits);
  return line;
}
