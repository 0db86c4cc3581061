// Strips what programs and papers put around a list: names, brackets, types and markup.
import { CLOSING, OPENING } from './cut.ts';

const MAX_LAYERS = 8;

/** One kind of space, line end and comma, and no space beside a tab or a line end. */
export const plainText = (text: string): string =>
  text
    // Marks that take no room, such as a soft hyphen.
    .replace(/[\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff]/g, '')
    // （１，２）, and then the commas, colon and quotes of other scripts.
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[、،]/g, ',')
    .replace(/∶/g, ':')
    .replace(/[“”„]/g, '"')
    .replace(/[‘’]/g, "'")
    // "1 \r\n 2" is "1\n2", and "1 \t2" is "1\t2".
    .replace(/\s+/g, (gap) => (/[\r\n\u2028]/.test(gap) ? '\n' : gap.replace(/[^\t]/g, '') || ' '))
    .trim();

/** A # starts a comment, unless it is a spreadsheet's error, as #N/A and #DIV/0! are. */
export const HASH_COMMENT = /#(?![A-Z][A-Z/0]{1,8}[!?]|N\/[AV]\b)/;

const MARKUP: readonly (readonly [RegExp, string])[] = [
  // 1, 2 # first
  [new RegExp(`(?:^|\\s)${HASH_COMMENT.source}.*`, 'g'), ''],
  // \begin{array}{cc}, \begin{pmatrix}, \end{pmatrix}, and the \\ between rows.
  [/\\begin\{array\}\{[clr| ]{1,1000}\}/g, '['],
  [/\\begin\{\w{1,12}\}/g, '['],
  [/\\end\{\w{1,12}\}/g, ']'],
  [/\s?\\\\\s?/g, ';'],
  // \left, \bigl, \[ and $.
  [/\\(?:left|right|[bB]igg?[lr]?)(?![a-z])|\\[()[\]!]|\$/g, ''],
  // \, and \quad.
  [/\\[,;: ]|\\q?quad|~(?!\d)/g, ' '],
  // \{1, 2\} and \langle 1, 2 \rangle.
  [/\\(?=[{}])/g, ''],
  [/\\langle/g, '('],
  [/\\rangle/g, ')'],
  // 0{,}75.
  [/(?<=\d)\{,\}(?=\d)/g, '.'],
  // 1, 2, and 3.
  [/,? (?:and|\\text\{ ?and ?\}) /g, ', '],
];

/** How Julia, R and MATLAB print a vector, over one line or several. */
const PRINTED: readonly (readonly [RegExp, (all: string, list: string) => string])[] = [
  // 3-element Vector{Int64}:
  [/^\d+(?:-element|×1|×\d+(?=.{1,60}\n.*$)) .{1,60}:\n([^]*)/, (_, list) => `[${list}]`],
  // [1] 1 2 3
  [/^\[1\] (?=[\d.])([^]*)/, (_, list) => `[${list.replace(/^\[\d+\] /gm, '')}]`],
  // 1.0e+03 *
  [/^1\.0e[+-]\d+ \*\n([^]*)/, (_, list) => list],
];

/** "alpha = ", "const w = ", "w <- " or "first: ". */
const LABEL = /^(?:(?:const|let|var) )?[\p{L}\\][\p{L}\p{N}\\_{}[\] ]{0,30}(?::?=|<-|:(?=\s[^:]*$))\s?/u;
/** What follows a list: ]';, ].T, )^\top or ", dtype=float32". */
const TRAILER =
  /(?<=[)\]}])(?:[;.,'ᵀ]|\.T|\^(?:\{ ?)?(?:T|\\top|\\intercal|⊤)\}?)+$|, ?dtype ?= ?[\w.']{1,20}$/;
/** np.array(, c(, P( or Float32[. */
const CONSTRUCTOR =
  /^(?:(?:np|numpy|jnp|torch|sp|sympy)\.)?(?:(?:as)?array|tensor|list|tuple|vec!?|vector|matrix|c|P|𝒫|\\mathcal\{P\}|α|alpha|(?:Float|Int|BigInt|Rational|Real|Any)\d*(?:\{\w+\})?(?=\[))\s?(?=[([])/iu;

/** Whether the first character is a bracket or quote, and the last is the one that closes it. */
function isEnclosed(text: string): boolean {
  // "1, 2"
  if (/^(["'`])[^"'`]*\1$/.test(text)) return true;
  const kind = OPENING.indexOf(text[0]);
  if (kind < 0 || text.at(-1) !== CLOSING[kind]) return false;
  for (let i = 0, depth = 0; i < text.length - 1; i++) {
    depth += Number(text[i] === OPENING[kind]) - Number(text[i] === CLOSING[kind]);
    if (depth === 0) return false;
  }
  return true;
}

export interface Unwrapped {
  readonly list: string;
  /** It came in square brackets or a constructor, where a line break is a space and a colon is a range. */
  readonly isCode: boolean;
}

export function unwrap(text: string): Unwrapped {
  let list = plainText(MARKUP.reduce((rest, [from, to]) => rest.replace(from, to), text));
  let isCode = false;
  for (let layer = 0; layer < MAX_LAYERS; layer++) {
    list = PRINTED.reduce((rest, [from, to]) => rest.replace(from, to), list.replace(LABEL, ''));
    list = list.replace(TRAILER, '');
    const brackets = list.replace(CONSTRUCTOR, '');
    if (!isEnclosed(brackets)) break;
    isCode ||= brackets !== list || brackets[0] === '[';
    list = brackets.slice(1, -1).trim();
  }
  return { list, isCode };
}
