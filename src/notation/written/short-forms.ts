// Release 1 read |x|^p and ‖x‖ₚ, in the letter x, and took all that followed for p. Links and programs rely on that.
import { orRefusal, InputError } from '../../cone/input-error.ts';
import { quoted } from '../../cone/quoted.ts';
import { entryValue, spelledEntry } from '../alpha/entry.ts';
import { parseExpression } from '../expression/parse.ts';
import { isOne, type Value } from '../expression/value.ts';
import { BOUND_ABOVE } from './named-cones.ts';

export interface ShortForm {
  /** What the expression reader, or the reader of named cones, is to see. */
  readonly text: string;
  readonly notes: readonly string[];
  /** A power of x has a norm base, unless another is asked for. */
  readonly keepsNorm: boolean;
}

/** |x|^2.5, abs(x)**3 or x³. The groups are the base and all that follows. */
const POWER = /^(\| ?x ?\||abs\(x\)|x) ?(?:\^|\*\*|(?=[⁰¹²³⁴-⁹]+$)) ?(.*)$/i;
/** ‖x‖₃, ||x||_4/3 or \|x\|_{2}, but not ‖x‖₂² or ‖x‖_3 + 1. The group is p. */
const NORM = /^(?:‖x‖|\|\|x\|\||\\\|x\\\|)_? ?([({].*[)}](?:\/\d+)?|[^-+*×·^²³]+)$/i;
/** ²⁵ or ₃, as a whole. */
const SMALL_DIGITS = /^[⁰¹²³⁴-⁹₀-₉]+$/;

function numberIn(typed: string | undefined): { text: string; value: Value } | undefined {
  if (typed === undefined) return undefined;
  const text = SMALL_DIGITS.test(typed) ? typed.normalize('NFKC') : typed;
  const value = orRefusal(() => entryValue('p', text));
  return value instanceof InputError ? undefined : { text, value };
}

export function shortForm(text: string): ShortForm {
  const asTyped = { text, notes: [], keepsNorm: false };
  const bound = BOUND_ABOVE.exec(text)?.[0] ?? '';
  const rest = text.slice(bound.length);
  const order = numberIn(NORM.exec(rest)?.[1]);
  if (order) return { ...asTyped, text: `${bound}norm ${order.text}` };

  const [, base, exponent] = POWER.exec(rest) ?? [];
  const p = numberIn(exponent);
  if (!p || p.value.number.lt(1)) return asTyped;
  const spelled = spelledEntry(p.text);
  const usual = orRefusal(() => parseExpression(`x^${spelled}`));
  const isWhole = usual instanceof InputError || usual.kind === 'power';
  // x^2 + 1, x^2*3 and x^4/2 can only be meant in the usual way, unlike x^5/2 and x^2pi.
  const isUsual =
    !isWhole && (usual.kind === 'sum' || p.value.number.d === 1n || /[*×·]|\\cdot/.test(spelled));
  if (isUsual) return { ...asTyped, keepsNorm: true };
  if (isOne(p.value)) return { ...asTyped, text: 'power 1' };
  const read = `${base}^(${spelled})`;
  const note = `${quoted(rest)} was read as ${read}. If less is the exponent, put the power in brackets.`;
  return { text: bound + read, notes: isWhole ? [] : [note], keepsNorm: true };
}
