// Simultaneous approximation by lattice reduction: Lenstra, Lenstra and Lovász (1982).
// The points (ε·S, S·β₁ − α₁, …, S·βₖ − αₖ) form a lattice, and a short one has an error of about ε.
import { ratio, type Weights } from '../weights.ts';

/** Exact: S, and then each S·βᵢ − αᵢ, all in units of one over the target's total. */
type Point = bigint[];

const dot = (a: number[], b: number[]): number => a.reduce((total, x, i) => total + x * b[i], 0);

/** Floats are enough to steer, since the basis is nearly reduced already, from the last ε. */
function reduce(basis: Point[], place: (point: Point) => number[]): void {
  const orthogonal = [place(basis[0])];
  const along = (v: number[], j: number) => dot(v, orthogonal[j]) / dot(orthogonal[j], orthogonal[j]);
  for (let i = 1, steps = 0; i < basis.length && steps < 1000; steps++) {
    let v = place(basis[i]);
    for (let j = i - 1; j >= 0; j--) {
      const times = BigInt(Math.round(along(v, j)));
      if (times === 0n) continue;
      basis[i] = basis[i].map((x, c) => x - times * basis[j][c]);
      v = place(basis[i]);
    }
    const parts = Array.from({ length: i }, (_, j) => along(v, j));
    orthogonal[i] = v.map((x, c) => parts.reduce((rest, part, j) => rest - part * orthogonal[j][c], x));
    const [length, before] = [i, i - 1].map((j) => dot(orthogonal[j], orthogonal[j]));
    if (length >= (0.99 - parts[i - 1] ** 2) * before) i++;
    else {
      [basis[i - 1], basis[i]] = [basis[i], basis[i - 1]];
      if (i > 1) i--;
      else orthogonal[0] = place(basis[0]);
    }
  }
}

/** Small multipliers for the shortest vectors of a basis, one of each ± pair. */
function combinations(dimension: number): number[][] {
  const [length, steps] = dimension <= 4 ? [dimension, [-2, -1, 0, 1, 2]] : [5, [-1, 0, 1]];
  let all: number[][] = [[]];
  while (all[0].length < length) all = all.flatMap((start) => steps.map((step) => [...start, step]));
  return all.slice(0, all.length >> 1);
}

/** Totals S for which every S·part/`whole` is nearly an integer, with the error of each, down to `finest`. */
export function latticeTotals(parts: Weights, whole: bigint, finest: number): Map<bigint, number> {
  const units = parts.map((_, i) => [0n, ...parts.map((_, j) => (i === j ? whole : 0n))]);
  const basis: Point[] = [[whole, ...parts], ...units];
  const multipliers = combinations(basis.length);
  const found = new Map<bigint, number>();
  for (let epsilon = 1; epsilon > finest / 4; epsilon /= 2) {
    const place = (point: Point) => point.map((x, c) => ratio(x, whole) * (c === 0 ? epsilon : 1));
    reduce(basis, place);
    const placed = basis.map(place);
    const totals = basis.map((point) => point[0] / whole);
    const coordinates = placed[0].map((_, c) => placed.map((point) => point[c]));
    for (const times of multipliers) {
      const [size, ...misses] = coordinates.map((row) => Math.abs(dot(times, row)));
      const error = (Math.max(...misses) * epsilon) / size;
      if (!(error < 4 * epsilon)) continue;
      const total = times.reduce((partial, n, i) => partial + BigInt(n) * totals[i], 0n);
      if (total !== 0n) found.set(total < 0n ? -total : total, error);
    }
  }
  return found;
}
