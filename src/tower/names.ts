// What each variable is called. The u's that the tower needs are numbered from 1, without gaps. One that has
// left it, by a share or because it is only another name for a variable, becomes v₁, v₂, …
import { memoised } from '../cone/memoised.ts';
import { coneList } from './cone-list.ts';
import { bracketed, indexed, isSymbol, subscripted, symbolsIn, texOfMaths, typeset } from './maths-text.ts';
import { variableCount, zOf, type Names, type Tower, type Variable } from './tower.ts';

export interface Numbering {
  readonly kind: 'x' | 'z' | 'u' | 'v';
  /** From 1 within its kind, and 0 for z. */
  readonly index: number;
}

const numberAuxiliaries = memoised((tower: Tower): readonly Numbering[] => {
  const needed = new Set(coneList(tower).map((cone) => cone.base));
  const counts = { u: 0, v: 0 };
  return tower.auxiliaries.map((_, i) => {
    const kind = needed.has(zOf(tower) + 1 + i) ? 'u' : 'v';
    counts[kind] += 1;
    return { kind, index: counts[kind] };
  });
});

export function numberingOf(tower: Tower, variable: Variable): Numbering {
  const z = zOf(tower);
  if (variable <= z) return variable === z ? { kind: 'z', index: 0 } : { kind: 'x', index: variable + 1 };
  const auxiliaries = numberAuxiliaries(tower);
  if (variable < variableCount(tower)) return auxiliaries[variable - z - 1];
  // One that a move is about to make.
  const last = auxiliaries.findLast(({ kind }) => kind === 'u')?.index ?? 0;
  return { kind: 'u', index: last + 1 + variable - variableCount(tower) };
}

/** For programs, whatever the user calls it: x1, z, u12. */
export function nameOf(tower: Tower, variable: Variable): string {
  const { kind, index } = numberingOf(tower, variable);
  return `${kind}${index || ''}`;
}

interface Lettering {
  /** Of x₁ … x_k, and then z. */
  readonly labels: readonly string[];
  readonly u: string;
  readonly v: string;
}

const OUR_LETTERING: Lettering = { labels: [], u: 'u', v: 'v' };

/** The first of `letters` that the user has no use for, doubled if need be. */
function freeLetter(letters: string, taken: ReadonlySet<string>, length = 1): string {
  const free = [...letters].map((letter) => letter.repeat(length)).find((stem) => !taken.has(stem));
  return free ?? freeLetter(letters, taken, length + 1);
}

/** (x − a) loses its brackets, and the vector (x, y) keeps them. */
const unbracketed = (label: string): string => label.replace(/^\(([^(),]*)\)$/, '$1');

const letter = memoised(({ x, z, others = [] }: Names): Lettering => {
  const typed = [...x, z];
  const symbols = new Set([...typed, ...others].flatMap(symbolsIn));
  const pretty = new Set([...symbols].map(subscripted));
  // x1 and x_1 both look like x₁, so someone who uses both sees them as typed.
  const labels = typed.map((text) => unbracketed(typeset(text, pretty.size === symbols.size)));
  // u, u1, u_1 and u₁ all take the letter u.
  const taken = new Set([...symbols].map((symbol) => symbol.replace(/_?[\d₀-₉]*$/, '')));
  return { labels, u: freeLetter('uwpq', taken), v: freeLetter('vrgh', taken) };
});

const letteringOf = ({ names }: Tower): Lettering => (names ? letter(names) : OUR_LETTERING);

/** The letter of the tower's own variables: u, unless the user has taken it. */
export const auxiliaryLetter = (tower: Tower): string => letteringOf(tower).u;

/** As `labelOf`, without brackets, for a place that has its own: ‖x − a‖. */
export function bareLabelOf(tower: Tower, variable: Variable): string {
  const { kind, index } = numberingOf(tower, variable);
  const lettering = letteringOf(tower);
  if (kind === 'u' || kind === 'v') return indexed(lettering[kind], index);
  return lettering.labels[variable] || (kind === 'z' ? kind : indexed(kind, index));
}

/** For people, and safe to multiply or raise to a power: x₁, u₁₂, cost, (x − a). */
export function labelOf(tower: Tower, variable: Variable): string {
  const label = bareLabelOf(tower, variable);
  return !tower.names || isSymbol(label) ? label : bracketed(label);
}

/** The same in TeX: x_{1}, u_{12}, \mathit{cost}, (x - a). */
export const texOf = (tower: Tower, variable: Variable): string => texOfMaths(labelOf(tower, variable));
