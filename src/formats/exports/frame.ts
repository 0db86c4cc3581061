// What must go round a tower, so that the whole is exactly the inequality that was typed. Y ≤ √K allows a
// negative Y, which a tower on Y would not: so the tower is on a new s, and s ≥ Y is the bridge.
import type { Inequality, Linear } from '../../notation/inequality.ts';
import { symbolsIn } from '../../tower/maths-text.ts';
import { bareLabelOf, labelOf } from '../../tower/names.ts';
import { zOf, type Tower, type Variable } from '../../tower/tower.ts';

export interface Frame {
  /** With a bridge, its base has a new name. */
  readonly tower: Tower;
  readonly bound: Inequality['bound'];
  /** The tower's base is ≥ the typed `base`, or ≥ its norm. */
  readonly bridge?: { readonly kind: 'linear' | 'quadratic'; readonly base: string };
  /** Factors that cancelled, and are ≥ 0 all the same, as text. */
  readonly assumed: readonly string[];
}

/** 2 * x - y + 1, which people, Python and Julia all read. */
export function linearText({ terms, constant }: Linear, nameOf = (name: string) => name): string {
  const parts = terms.map(({ name, coefficient }) => ({
    sign: Math.sign(coefficient),
    size: Math.abs(coefficient) === 1 ? nameOf(name) : `${Math.abs(coefficient)} * ${nameOf(name)}`,
  }));
  if (constant !== 0 || parts.length === 0)
    parts.push({ sign: Math.sign(constant), size: `${Math.abs(constant)}` });
  return parts
    .map(({ sign, size }, i) => (i === 0 ? ['', '-'] : [' + ', ' - '])[Number(sign < 0)] + size)
    .join('');
}

function freeName({ names, variables }: Inequality): string {
  const taken = new Set([...variables, ...[...names.x, names.z].flatMap(symbolsIn)]);
  let name = 's';
  while (taken.has(name)) name += 's';
  return name;
}

export function frameOf(given: Tower, inequality?: Inequality): Frame {
  if (!inequality)
    return { tower: given, bound: given.base === 'norm' ? 'norm' : 'nonnegative', assumed: [] };
  const { bound, names } = inequality;
  const assumed = inequality.assumed.map((factor) => linearText(factor));
  if (bound === 'nonnegative' || (bound === 'norm' && given.base === 'norm'))
    return { tower: { ...given, names: { ...names, others: inequality.variables } }, bound, assumed };
  const typed = { ...given, names };
  const tower = { ...given, names: { x: names.x, z: freeName(inequality), others: inequality.variables } };
  const bridge =
    bound === 'norm'
      ? ({ kind: 'quadratic', base: bareLabelOf(typed, zOf(typed)) } as const)
      : ({ kind: 'linear', base: labelOf(typed, zOf(typed)) } as const);
  return { tower, bound, bridge, assumed };
}

/** x₁ as x1, and − as -: what a keyboard types. */
export const plainText = (text: string): string =>
  text
    .replace(/[₀-₉]/g, (digit) => digit.normalize('NFKC'))
    .replaceAll('−', '-')
    .replaceAll('·', '*');

/** As the cards have it, in plain text. */
export const plainLabel = (tower: Tower, variable: Variable): string => plainText(labelOf(tower, variable));
