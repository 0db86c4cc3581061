// Finds moves that lead to a given list of cones, cone for cone. Unlike `unfold`, which serves the search, it
// takes any weights and keeps what is wasteful, such as u·u ≥ v², since the tower is someone's to be scored.
//
// For x₂·u ≥ z² and x₁·z ≥ u², α is (1, 2). A walk that leaves z comes back with chance ¼, so z's cone is
// expanded to x₁ x₂² z ≥ z⁴. Half of its weight is u's, and a walk from u ends at x₁ or z alike. So the split
// is by x₁ z, which leaves x₂·u ≥ z².
import Fraction from 'fraction.js';
import { sum, whole } from '../cone/weights.ts';
import { isLinear } from '../tower/leaves.ts';
import { Line } from '../tower/play.ts';
import {
  newTower,
  weightsOf,
  type Cone,
  type Game,
  type Inequality,
  type Term,
  type Variable,
} from '../tower/tower.ts';
import { expectedVisits } from '../tower/walk.ts';

/** Each cone takes a walk over all below it, so a long chain costs the square of its length. */
export const MAX_RETRACED = 1000;

/** A variable of the list. Those of the tower that is being played have other numbers. */
type Point = number;

/** A part of a cone's weight, and the variable of the tower that it is on. */
interface Share {
  readonly variable: Variable;
  readonly share: Fraction;
}

class Retracing {
  private readonly line: Line;
  private readonly edges: ReadonlyMap<Point, readonly Term[]>;
  private readonly variableOf = new Map<Point, Variable>();
  /** Where a walk ends: the x's, and the bases of the cones that are under way. */
  private readonly stops = new Set<Point>();

  constructor(line: Line, edges: ReadonlyMap<Point, readonly Term[]>) {
    this.line = line;
    this.edges = edges;
    for (const x of line.tower.alpha.keys()) {
      this.variableOf.set(x, x);
      this.stops.add(x);
    }
  }

  /** Makes a cone whose base stands for `point` into that point's cone. One with a norm base gets rule 3. */
  finish(start: Cone, point: Point, needsBound = false): void {
    const terms = this.edges.get(point)!;
    const total = sum(weightsOf({ terms }));
    this.stops.add(point);
    const ends = terms.map(({ variable, weight }) => this.endsOf(variable, new Fraction(weight, total)));
    const back = ends.reduce((chance, end) => chance.add(end.get(point) ?? 0), whole(0n));
    const by = back.div(whole(1n).sub(back)).mul(sum(weightsOf(start)));
    const cone = by.n > 0n || needsBound ? this.line.advance({ rule: 'expand', cone: start.id, by }) : start;
    this.variableOf.set(point, cone.base);

    const inner = [...terms.keys()].filter((i) => !this.stops.has(terms[i].variable));
    const shares = ends.map((end, i) => {
      const found = [...end].map(([stop, share]) => ({ variable: this.variableOf.get(stop)!, share }));
      // A split needs two entries, so a lone one is halved.
      const half = { ...found[0], share: found[0].share.div(2) };
      return inner.includes(i) && found.length === 1 ? [half, half] : found;
    });
    const children = this.split(cone, shares, inner);
    for (const [i, child] of children.entries()) {
      const next = terms[inner[i]].variable;
      const twin = this.variableOf.get(next);
      if (twin === undefined) this.finish(child, next);
      else this.line.play({ rule: 'share', cone: child.id, twin });
    }
    this.stops.delete(point);
  }

  /** The chance of each stop, for a walk that reaches `start` with the chance `reach`. */
  private endsOf(start: Point, reach: Fraction): Map<Point, Fraction> {
    const visits = expectedVisits(start, (point) =>
      this.stops.has(point) ? undefined : this.edges.get(point),
    )!;
    const ends = [...visits].filter(([point]) => this.stops.has(point));
    return new Map(ends.map(([point, chance]) => [point, chance.mul(reach)]));
  }

  /** Splits off the edges that are `inner`, and returns their cones. `shares` has a list for each edge. */
  private split(start: Cone, shares: readonly Share[][], inner: readonly number[]): Cone[] {
    const repeats = (terms: readonly { variable: Variable }[]) =>
      new Set(terms.map(({ variable }) => variable)).size < terms.length;
    const direct = shares.filter((_, i) => !inner.includes(i)).flat();
    const all = shares.flat();
    const entryIn = (cone: Cone, { variable }: Share) =>
      cone.terms.findIndex((term) => term.variable === variable);
    // Where one variable must fill two entries, a tidy first gives each share an entry of its own.
    const needsTidy = [start.terms, direct, ...shares].some(repeats);
    const entries = all.map((one) => ({ entry: entryIn(start, one), weight: one.share }));
    const cone = needsTidy ? this.line.advance({ rule: 'tidy', cone: start.id, entries }) : start;
    if (inner.length === 0) return [];
    const total = sum(weightsOf(cone));
    const parts = inner.map((i) => {
      const first = shares.slice(0, i).flat().length;
      return shares[i]
        .map((one, j) => ({
          entry: needsTidy ? first + j : entryIn(cone, one),
          weight: one.share.mul(total),
        }))
        .sort((a, b) => a.entry - b.entry);
    });
    return this.line.play({ rule: 'split', cone: cone.id, parts }).slice(0, -1);
  }
}

/** The cones must have passed the verifier, and each must be reached from z. */
export function retrace({
  alpha,
  base,
  cones,
}: Pick<Game, 'alpha' | 'base'> & { cones: readonly Inequality[] }): Line {
  // A cone of one factor gives its base another name.
  const upper = new Map(
    cones.filter(({ terms }) => terms.length === 1).map((cone) => [cone.base, cone.terms[0].variable]),
  );
  const top = (point: Point): Point => (upper.has(point) ? top(upper.get(point)!) : point);
  const renamed = (terms: readonly Term[]) =>
    terms.map(({ variable, weight }) => ({ variable: top(variable), weight }));
  const edges = new Map(
    cones.filter((cone) => !upper.has(cone.base)).map((cone) => [cone.base, renamed(cone.terms)]),
  );
  const line = new Line(newTower(alpha, base));
  const z = alpha.length;
  const needsBound = cones.some((cone) => cone.terms.length === 1 && !isLinear(cone));
  if (edges.has(top(z))) new Retracing(line, edges).finish(line.tower.cones[0], top(z), needsBound);
  return line;
}
