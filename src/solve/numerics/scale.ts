// The scale of an entry is the size that its error is measured against. Mostly that is the size of its own terms.
// But where the exact value is 0, a solver leaves dust, and dust is all error. So a variable's scale may be larger
// than its value, up to the size at which it would be felt in a row or in the objective. In x + w ≤ 10, with
// w = 10 and x = −1e-12, the scale of x is 10. With x ≤ 1e-11 as well, it is about 1e-11.
import { geometricMean } from '../../cone/membership.ts';
import { bulkAt, type Affine } from '../affine.ts';
import { entriesOf, partOf, sharesOf, type Problem } from '../problem.ts';
import { curvedCones } from './faces.ts';
import { EFFORT } from './tolerances.ts';
import { zerosOf } from './zeros.ts';

/** For each entry. `ceilings` has the most that the scale of each variable may be, unless its value is more. */
export function scalesAt(problem: Problem, x: readonly number[], ceilings: readonly number[]): number[] {
  const { isZero } = zerosOf(problem);
  const entries = entriesOf(problem);
  const bulks = entries.map((row) => bulkAt(row, x));
  const scales = x.map((_, j) => (isZero[j] ? 0 : Math.max(bulks[j], ceilings[j])));

  const limit = (row: Affine, i: number, most: number) => {
    const j = row.variables[i];
    const wanted = most / Math.abs(row.coefficients[i]);
    if (wanted < scales[j]) scales[j] = Math.max(wanted, bulks[j]);
  };
  /** A row with no constant may be all dust. Then each term can be as large as the largest of the others. */
  const scaleOfRow = (entry: number): number => {
    const row = entries[entry];
    if (row.constant !== 0) {
      for (let i = 0; i < row.variables.length; i++) limit(row, i, bulks[entry]);
      return bulks[entry];
    }
    let largest = 0;
    let second = 0;
    let leader = 0;
    for (let i = 0; i < row.variables.length; i++) {
      const term = Math.abs(row.coefficients[i]) * scales[row.variables[i]];
      second = Math.max(second, Math.min(term, largest));
      if (term > largest) leader = i;
      largest = Math.max(largest, term);
    }
    if (second === 0) return largest;
    const scale = Math.max(second, bulks[entry]);
    limit(row, leader, scale);
    return scale;
  };

  for (let pass = 0; pass < EFFORT.scalePasses; pass++) {
    for (let entry = x.length; entry < entries.length; entry++) scales[entry] = scaleOfRow(entry);
    for (const cone of curvedCones(problem)) {
      const beta = sharesOf(cone.block)!;
      const mean = geometricMean(beta, partOf(scales, cone));
      for (let entry = cone.start + beta.length; entry < cone.start + cone.block.size; entry++) {
        scales[entry] = Math.max(bulks[entry], Math.min(scales[entry], mean));
        for (let i = 0; i < entries[entry].variables.length; i++) limit(entries[entry], i, scales[entry]);
      }
    }
  }
  return scales;
}
