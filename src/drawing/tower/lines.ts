// The inequalities that a tower consists of, as the lines of a list.
import { listedCones } from '../../tower/cone-list.ts';
import { isFinished } from '../../tower/leaves.ts';
import { auxiliaryLetter } from '../../tower/names.ts';
import { subscripted } from '../../tower/maths-text.ts';
import { withoutZeros, zOf, type Goal, type Inequality, type Tower } from '../../tower/tower.ts';
import { formulaOf, type Formula } from '../formula.ts';

export interface Line {
  /** The leaf that it comes from. */
  readonly cone: number;
  readonly inequality: Inequality;
  readonly formula: Formula;
  readonly isOpen: boolean;
}

/** z's first. A tower without a cone is one linear inequality, and that is shown. */
export function linesOf(tower: Tower, goal?: Goal): Line[] {
  const cones = listedCones(tower);
  const root = { ...tower.cones[0], terms: withoutZeros(tower.cones[0].terms) };
  return (cones.length > 0 ? cones : [root]).map((inequality) => ({
    cone: inequality.id,
    inequality,
    formula: formulaOf(tower, inequality),
    isOpen: !isFinished(inequality, goal),
  }));
}

/** What stands between the power cone and its lines. */
export function claimOf(tower: Tower, lines: readonly Line[]): string {
  const count = lines.filter(({ inequality }) => inequality.base > zOf(tower)).length;
  if (count === 0) return 'is the same as';
  const u = (index: number) => subscripted(`${auxiliaryLetter(tower)}${index}`);
  const names = count === 1 ? u(1) : `${u(1)}, ${count > 2 ? '…, ' : ''}${u(count)}`;
  return `exactly when, for some ${names} ≥ 0`;
}
