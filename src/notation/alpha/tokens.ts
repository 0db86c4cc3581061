// One entry, in any notation, as the few tokens that expression.ts knows.

const raised = (text: string): string => `^(${text.normalize('NFKC')})`;

/** Before Unicode's own normalisation, which would turn 2² into 22 and 1½ into 11⁄2. */
const withoutSmallDigits = (text: string): string =>
  text
    .replace(
      /(\d*)([¼-¾⅐-⅞]|[⁰¹²³⁴-⁹]+[⁄/][₀-₉]+)/g,
      (_, integer, part) => `(${integer || 0}+${part.normalize('NFKC')})`,
    )
    .replace(/[⁺⁻]?[⁰¹²³⁴-⁹]+/g, raised)
    .replace(/[₀-₉]/g, '_');

const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/^(["'`])(.*)\1$/, '$2'],
  [/\((["'])([^"']*)\1\)/g, '($2)'],
  [/\b(?:np|numpy|jnp|math|cmath|sp|sympy|torch|fractions|decimal|base|mathconstants)\.|\bm_/g, ''],
  [/\\(?:left|right|mathrm|operatorname|displaystyle)\b|\$/g, ''],
  [/\\[dt]?frac ?(\d) ?(\d)/g, 'frac{$1}{$2}'],
  [/\\(?:[dtcs]|nice)frac/g, 'frac'],
  [/\\sqrt ?\[([^\]]*)\]/g, 'root{$1}'],
  [/\\(?:cdot|times)|[×·⋅∗]/g, '*'],
  [/\\over|\\div|\/\/|[÷⁄∕]/g, '/'],
  [/[−–—‐‑]/g, '-'],
  [/\*\*/g, '^'],
  [/\\(?=[a-z%])/g, ' '],
  [/π/g, ' pi '],
  [/√/g, ' sqrt '],
  [/∛/g, ' cbrt '],
  [/∜/g, ' root(4) '],
  [/[[{]/g, '('],
  [/[\]}]/g, ')'],
  // Digit groups, and the marks of precision and exponent in Mathematica, Julia and Fortran.
  [/(?<=\d)_(?=\d)/g, ''],
  [/(?<=[\d.])`[\d.]*/g, ''],
  [/(?<=[\d.])(?:\*\^|[fd](?=[+-]?\d))/g, 'e'],
];

/** Of R, JavaScript and C. Not a small l, which is more likely a mistyped 1. */
const TYPE_SUFFIX = /(?<=[\d.])[Lnf]$/;
const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|(?:float|int|log)\d+|\p{L}+|\S/gu;

export function tokensOf(entry: string): string[] {
  const plain = withoutSmallDigits(entry.replace(TYPE_SUFFIX, '')).normalize('NFKC').toLowerCase();
  return SPELLINGS.reduce((text, [from, to]) => text.replace(from, to), plain).match(TOKEN) ?? [];
}
