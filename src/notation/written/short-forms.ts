// |x|^p and ‖x‖ₚ, in the letter x, were read as α before inequalities were. Links and programs rely on that.
import { quoted } from '../../cone/quoted.ts';
import { BOUND_ABOVE } from './named-cones.ts';

export interface ShortForm {
  /** What the expression reader, or the reader of named cones, is to see. */
  readonly text: string;
  readonly notes: readonly string[];
  /** A power of x has always had a norm base, unless another was asked for. */
  readonly keepsNorm: boolean;
}

/** |x|^2.5, abs(x)**3 or x³. The groups are the base and the exponent. */
const POWER = /^(\| ?x ?\||abs\(x\)|x) ?(?:\^|\*\*|(?=[⁰¹²³⁴-⁹]))(.*)$/i;
/** ‖x‖₃, ||x||_4/3 or \|x\|_{2}. The group is p. */
const NORM = /^(?:‖x‖|\|\|x\|\||\\\|x\\\|)_? ?[{(]?([\d.₀-₉]+(?:\/\d+)?)[)}]?$/i;
/** 1, 1.0, {1} or ¹. */
const JUST_ONE = /^ ?[{(]?(?:1\.?0*|¹)[)}]?$/;
/** 5/2. */
const BARE_FRACTION = /^ ?(\d+) ?\/ ?(\d+)$/;

export function shortForm(text: string): ShortForm {
  const bound = BOUND_ABOVE.exec(text)?.[0] ?? '';
  const rest = text.slice(bound.length);
  const p = NORM.exec(rest)?.[1];
  if (p) return { text: `${bound}norm ${p.normalize('NFKC')}`, notes: [], keepsNorm: false };
  const [, base, exponent] = POWER.exec(rest) ?? [];
  if (!base) return { text, notes: [], keepsNorm: false };
  if (JUST_ONE.test(exponent)) return { text: 'power 1', notes: [], keepsNorm: true };
  const [, above, below] = BARE_FRACTION.exec(exponent)?.map(Number) ?? [];
  // Nobody writes x^2/2 for x, so only what is a true fraction above 1 is taken for the exponent.
  if (above > below && above % below > 0) {
    const read = `${base}^(${above}/${below})`;
    const note = `${quoted(rest)} was read as ${read}. To divide the power, write (${base}^${above})/${below}.`;
    return { text: bound + read, notes: [note], keepsNorm: true };
  }
  // x^3, but not x^-2 or x^3/y^2.
  return { text, notes: [], keepsNorm: !/^[ ({]*[-−]|\b[a-df-z]\b/i.test(exponent) };
}
