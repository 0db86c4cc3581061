import { isNegative } from '../../notation/expression/value.ts';
import { keyOf, variable, type Affine } from '../../notation/terms/affine.ts';

/** The expressions that a model's linear constraints plainly hold at 0 or above. */
export class Signs {
  private readonly keys = new Set<string>();

  /** `row` ≥ 0 is a constraint. 2x − 3 ≥ 0 settles the sign of x too. */
  add(row: Affine): void {
    this.keys.add(keyOf(row));
    if (row.coefficients.size !== 1 || row.constant.number.gt(0)) return;
    const [[name, coefficient]] = row.coefficients;
    if (!isNegative(coefficient)) this.keys.add(keyOf(variable(name)));
  }

  has(expression: Affine): boolean {
    return this.keys.has(keyOf(expression));
  }
}
