// Cuts text into numbers, names and symbols, each with its place in the text.
import { LETTERS, SYMBOLS } from './spellings.ts';
import type { Span } from './syntax.ts';

export interface Token extends Span {
  readonly kind: 'number' | 'name' | 'symbol';
  /** The one spelling that the parser knows: `**` is `^`, and `x₁` is `x_1`. */
  readonly value: string;
  /** Whether a space comes before it. */
  readonly spaced: boolean;
}

type Piece = readonly [Token['kind'], string];
type Rule = readonly [RegExp, (match: RegExpExecArray) => readonly Piece[]];

const plain = (text: string): string => text.normalize('NFKC');
const symbol = (value: string): Piece => ['symbol', value];
const sticky = (source: string): RegExp => new RegExp(source, 'uy');

/** Not a modifier letter, such as the ᵖ of xᵖ. */
const LETTER = String.raw`[\p{Lu}\p{Ll}\p{Lt}\p{Lo}]`;
/** cost, x1, unit_price. */
const WORD = String.raw`${LETTER}(?:${LETTER}|[\p{M}\d]|_+(?=${LETTER}|\d))*`;
/** \text{cost}, \mathbf{x}. */
const STYLED = String.raw`\\(?:text(?:rm|it|bf)?|math(?:rm|it|bf|sf|cal)|operatorname|boldsymbol|bm|vec) ?\{ ?(${WORD}) ?\}`;
/** _1, _{12}, _{\text{max}}, ₁, or an index: [1], [i, j], (1). */
const SUBSCRIPT = String.raw`_(?:\d+|${LETTER})|_\{(?:[\p{L}\d, ]{1,30}|\\[a-z]{2,8}\{[\p{L}\d]{1,30}\})\}|[₀-₉ₐ-ₜᵢ-ᵥⱼ]+|\[(?:\d+|[i-n])(?:, ?(?:\d+|[i-n]))?\]`;

/** What is skipped: spaces, `$`, `&`, `\left`, `\,`, `\begin{align}`, and a module such as `cp.` in `cp.sqrt`. */
const SPACE = sticky(String.raw`(?:[\s~\u200b\ufeff](?!=)|\s|\\[,;: ]|\\q?quad)+`);
const MARKUP = sticky(
  String.raw`[$&]|\\[!()[\]]|\\(?:left|right|[bB]igg?[lr]?|displaystyle|nonumber)(?![a-zA-Z])|\\(?:begin|end)\{(?:equation|align)\*?\}` +
    String.raw`|(?:cp|cvx|cvxpy|np|numpy|jnp|[mM]ath|torch|sp|sympy|linalg|atoms|constraints|Domain|Expr|Clarabel|MOI|MathOptInterface|JuMP|Convex|LinearAlgebra|Base)\.(?=[a-zA-Z]{2})`,
);

function name(letters: string, subscript = ''): Piece[] {
  if (letters === 'in' && subscript === '') return [symbol('in')];
  // ℓ and ℯ would lose their meaning as l and e.
  const stem = 'ℓℯ'.includes(letters) ? letters : plain(letters);
  // From _{\text{max}}, max.
  const index = plain(subscript).replace(/\\[a-z]+|[_{} ]/g, '');
  return [['name', index === '' || index.startsWith('[') ? stem + index : `${stem}_${index}`]];
}

/** ⁻², ⁰·³ or ¹ᐟ³, as the tokens of ^(…). */
function raised(text: string): Piece[] {
  // The dot of ⁰·³ is a decimal point.
  const exponent = plain(text.replace(/[·⋅˙]/, '.').replace('ᐟ', '/'));
  return [symbol('^'), ...tokensOf(`(${exponent})`).map(({ kind, value }): Piece => [kind, value])];
}

const makeRules = (): readonly Rule[] => [
  // 1½ and ¹⁄₄, as "1 1/2" and "0 1/4".
  [
    /(\d*)([¼-¾⅐-⅞]|[⁰¹²³⁴-⁹]+[⁄/][₀-₉]+)/y,
    ([, whole, part]) => [['number', `${whole || 0} ${plain(part).replace('⁄', '/')}`]],
  ],
  // 12, 1_000, 0.25, .5, 3. and 2.5e-3.
  [
    /(?:\d+(?:_\d+)*(?:\.(?!\.)\d*)?|\.\d+)(?:[eE][+-]?\d+)?/y,
    ([digits]) => [['number', digits.replaceAll('_', '').toLowerCase()]],
  ],
  // ², ⁻¹, ⁰·³ and ¹ᐟ³.
  [/[⁺⁻]?[⁰¹²³⁴-⁹]+(?:[·⋅˙.ᐟ⁄/][⁰¹²³⁴-⁹]+)?/y, ([text]) => raised(text)],
  // The ₃ of ‖x‖₃, and the ₁.₅ of ‖x‖₁.₅.
  [/[₀-₉]+(?:\.[₀-₉]+)?/y, ([text]) => [symbol('_'), ['number', plain(text)]]],
  // \frac12.
  [/\\[dt]?frac ?(\d) ?(\d)/y, ([, a, b]) => [symbol('frac'), ['number', a], ['number', b]]],
  // np.e, which is Euler's number wherever it stands.
  [/(?:np|numpy|math)\.e\b/y, () => name('ℯ')],
  [/∞/y, () => name('inf')],
  // π in πx.
  [/π(?![_₀-₉])/y, () => name('π')],
  // The x_1 of x_1x_2.
  [sticky(String.raw`(${LETTER})(_\d+)(?=${LETTER})`), ([, letter, index]) => name(letter, index)],
  // MATLAB's x(1).
  [sticky(String.raw`${LETTER}\(\d+\)`), ([text]) => name(text)],
  [sticky(`(${WORD})(${SUBSCRIPT})?`), ([, word, index]) => name(word, index)],
  [sticky(`${STYLED}(${SUBSCRIPT})?`), ([, word, index]) => name(word, index)],
  // \alpha_1.
  [
    sticky(String.raw`\\(${[...LETTERS.keys()].join('|')})(?![a-zA-Z])(${SUBSCRIPT})?`),
    ([, command, index]) => name(LETTERS.get(command)!, index),
  ],
  // \ln, \log10.
  [/\\(exp|ln|log(?:2|10)?|sin|cos|tan|max|min|abs|norm)(?![a-zA-Z])/y, ([, word]) => name(word)],
  // The dot of Julia's sqrt.(x).
  [/(?<=[a-z])\.(?=\()/y, () => []],
  // \cdot, \|, .>=, **, or any one character.
  [
    /\\[a-zA-Z]+|\\.|<In>|\.\.\.|\.?(?:[<>=!~]=|[≤≥])|=[<>]|<>|\*\*|\/\/|\.[-+*/^]|[^]/uy,
    ([text]) => [symbol(SYMBOLS.get(text) ?? SYMBOLS.get(plain(text)) ?? plain(text))],
  ],
];

/** Made when first needed: Unicode's classes are slow to build, and the page's first picture needs none. */
let rules: readonly Rule[] | undefined;

function matchAt(pattern: RegExp, source: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from;
  return pattern.exec(source);
}

function piecesAt(source: string, from: number): { text: string; pieces: readonly Piece[] } {
  rules ??= makeRules();
  for (const [pattern, read] of rules) {
    const match = matchAt(pattern, source, from);
    if (match) return { text: match[0], pieces: read(match) };
  }
  throw new Error('The last rule takes any character.');
}

/** Never throws: a character that means nothing is a symbol that the parser does not know. */
export function tokensOf(source: string): Token[] {
  const tokens: Token[] = [];
  let spaced = false;
  let inBars = false;
  for (let from = 0; from < source.length;) {
    const space = matchAt(SPACE, source, from);
    const skipped = space ?? matchAt(MARKUP, source, from);
    if (skipped) {
      spaced ||= space !== null;
      from += skipped[0].length;
      continue;
    }
    // Two bars are a norm's, unless they close and open, as in |x||y|.
    const isNorm: boolean = !inBars && source.startsWith('||', from);
    const { text, pieces } = isNorm ? { text: '||', pieces: [symbol('‖')] } : piecesAt(source, from);
    for (const [kind, value] of pieces) {
      tokens.push({ kind, value, spaced, from, to: from + text.length, text });
      if (value === '|') inBars = !inBars;
      spaced = false;
    }
    from += text.length;
  }
  return tokens;
}
