// Where rule 5 applies now, and the splits after which it would.
import Fraction from 'fraction.js';
import { append } from '../cone/append.ts';
import { orRefusal, InputError } from '../cone/input-error.ts';
import { whole } from '../cone/weights.ts';
import { isLeaf, isLinear, leaves } from '../tower/leaves.ts';
import { monomialOf } from '../tower/monomials.ts';
import { applyMove, type Line } from '../tower/play.ts';
import { resolved, subtree, variableCount, zOf } from '../tower/tower.ts';
import type { Cone, ShareMove, SplitMove, Tower, Variable } from '../tower/tower.ts';

/** Monomials can have an exponent for every x, so the work grows with variables × entries. */
const MAX_EXPONENTS = 50_000;

const canSeekTwins = (tower: Tower): boolean => variableCount(tower) * tower.alpha.length <= MAX_EXPONENTS;

/** The variables that may stand on a left-hand side. */
function usable(tower: Tower): Variable[] {
  const bases = leaves(tower)
    .filter((leaf) => !leaf.norm)
    .map((leaf) => leaf.base);
  return [...tower.alpha.keys(), ...bases.sort((a, b) => a - b)];
}

/** A share for each leaf with a twin, later leaves first. Rule 5 may still refuse one that closes a loop. */
export function twinShares(tower: Tower): ShareMove[] {
  if (!canSeekTwins(tower)) return [];
  const byMonomial = new Map<string, Variable[]>();
  for (const variable of usable(tower)) {
    const { key } = monomialOf(tower, variable);
    append(byMonomial, key, variable);
  }
  return leaves(tower)
    .filter((leaf) => leaf.base !== zOf(tower) && !isLinear(leaf))
    .sort((a, b) => b.base - a.base)
    .flatMap((leaf) => {
      const twin = byMonomial.get(monomialOf(tower, leaf.base).key)!.find((other) => other !== leaf.base);
      return twin === undefined ? [] : [{ rule: 'share' as const, cone: leaf.id, twin }];
    });
}

/** Makes every share that the rules allow, in all of the tower or below one cone. */
export function shareAllTwins(line: Line, below = 0): void {
  const scope = subtree(line.tower, below);
  for (const move of twinShares(line.tower)) {
    if (scope.has(move.cone) && isLeaf(line.tower.cones[move.cone])) orRefusal(() => line.play(move));
  }
}

/** Nonnegative multiples of the columns that add up to the target, if Gauss-Jordan elimination finds any. */
function combination(columns: readonly Fraction[][], target: readonly Fraction[]): Fraction[] | undefined {
  let rows = target.map((value, i) => [...columns.map((column) => column[i]), value]);
  const pivots: number[] = [];
  columns.forEach((_, j) => {
    const at = rows.findIndex((row, i) => i >= pivots.length && row[j].n !== 0n);
    if (at < 0) return;
    const [pivot] = rows.splice(at, 1);
    const unit = pivot.map((value) => value.div(pivot[j]));
    rows = rows.map((row) => (row[j].n === 0n ? row : row.map((value, c) => value.sub(row[j].mul(unit[c])))));
    rows.splice(pivots.length, 0, unit);
    pivots.push(j);
  });
  const values = rows.map((row) => row.at(-1)!);
  if (values.some((value, i) => (i < pivots.length ? value.s < 0n : value.n !== 0n))) return undefined;
  return columns.map((_, j) => values[pivots.indexOf(j)] ?? whole(0n));
}

function exponents(tower: Tower, variable: Variable): Fraction[] {
  const { terms, total } = monomialOf(tower, variable);
  const vector = tower.alpha.map(() => whole(0n));
  for (const term of terms) vector[term.variable] = new Fraction(term.weight, total);
  return vector;
}

export interface TwinSplit {
  readonly move: SplitMove;
  readonly twin: Variable;
}

const MAX_ELIMINATION_WORK = 20_000;

/** The largest split of this cone whose new variable would be the twin of each variable elsewhere. */
export function twinSplits(tower: Tower, cone: Cone): TwinSplit[] {
  const { terms, base } = resolved(tower, cone);
  if (tower.auxiliaries.length * tower.alpha.length * terms.length ** 2 > MAX_ELIMINATION_WORK) return [];
  const columns = terms.map((term) => exponents(tower, term.variable));
  const elsewhere = usable(tower).filter(
    (v) => v > zOf(tower) && v !== base && terms.every((term) => term.variable !== v),
  );
  return elsewhere.flatMap((twin) => {
    const target = exponents(tower, twin);
    const mix = combination(columns, target) ?? combination(columns.toReversed(), target)?.reverse() ?? [];
    const used = [...mix.keys()].filter((entry) => mix[entry].n > 0n);
    if (used.length < 2) return [];
    const most = used
      .map((entry) => whole(terms[entry].weight).div(mix[entry]))
      .reduce((a, b) => (a.lt(b) ? a : b));
    const move: SplitMove = {
      rule: 'split',
      cone: cone.id,
      parts: [used.map((entry) => ({ entry, weight: mix[entry].mul(most) }))],
    };
    return orRefusal(() => applyMove(tower, move)) instanceof InputError ? [] : [{ move, twin }];
  });
}
