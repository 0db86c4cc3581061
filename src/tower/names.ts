import { zOf, type Tower, type Variable } from './tower.ts';

export interface Name {
  readonly letter: 'x' | 'z' | 'u';
  readonly index?: number;
}

function nameParts(k: number, variable: Variable): Name {
  if (variable === k) return { letter: 'z' };
  return variable < k ? { letter: 'x', index: variable + 1 } : { letter: 'u', index: variable - k };
}

/** x1, z, u12 */
export function nameOf(tower: Tower, variable: Variable): string {
  const { letter, index } = nameParts(zOf(tower), variable);
  return `${letter}${index ?? ''}`;
}

/** x₁, z, u₁₂ */
export const labelOf = (tower: Tower, variable: Variable): string =>
  nameOf(tower, variable).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]);

/** x_{1}, z, u_{12} */
export const texOf = (tower: Tower, variable: Variable): string =>
  nameOf(tower, variable).replace(/\d+/, '_{$&}');
