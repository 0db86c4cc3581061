// The first phase of the simplex method, in fractions, with Bland's rule so that it cannot cycle.
import Fraction from 'fraction.js';

type Row = readonly Fraction[];

const ZERO = new Fraction(0);
const ONE = new Fraction(1);

function pivoted(rows: readonly Row[], at: number, column: number): Row[] {
  const unit = rows[at].map((value) => value.div(rows[at][column]));
  return rows.map((row, i) => {
    if (i === at) return unit;
    return row[column].n === 0n ? row : row.map((value, j) => value.sub(row[column].mul(unit[j])));
  });
}

/** The row whose basic variable reaches zero first as this column's grows. */
function leavingRow(rows: readonly Row[], basis: readonly number[], column: number): number {
  const room = (i: number) => rows[i].at(-1)!.div(rows[i][column]);
  return [...rows.keys()]
    .filter((i) => rows[i][column].gt(ZERO))
    .sort((i, j) => room(i).compare(room(j)) || basis[i] - basis[j])[0];
}

/** An amount of each column, from 0 up to its limit, so that they add up to the target (≥ 0), if there is one. */
export function boundedMix(columns: readonly Row[], limits: Row, target: Row): Fraction[] | undefined {
  // The variables are the amounts, then a slack for each limit, then an artificial one for each equation.
  const count = columns.length;
  const unit = (at: number) => limits.map((_, j) => (j === at ? ONE : ZERO));
  let rows: Row[] = [
    ...limits.map((limit, j) => [...unit(j), ...unit(j), limit]),
    ...target.map((value, i) => [...columns.map((column) => column[i]), ...limits.map(() => ZERO), value]),
  ];
  const basis = rows.map((_, i) => count + i);
  const artificialTotal = (column: number) =>
    rows.reduce((total, row, i) => (basis[i] >= 2 * count ? total.add(row[column]) : total), ZERO);

  while (artificialTotal(2 * count).n > 0n) {
    const entering = [...Array(2 * count).keys()].find((column) => artificialTotal(column).gt(ZERO));
    if (entering === undefined) return undefined;
    const leaving = leavingRow(rows, basis, entering);
    rows = pivoted(rows, leaving, entering);
    basis[leaving] = entering;
  }
  return limits.map((_, j) => rows[basis.indexOf(j)]?.at(-1) ?? ZERO);
}
