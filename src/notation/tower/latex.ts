// The maths in a piece of LaTeX, as plain lines. Every line keeps its number, for the messages.
import { LETTERS } from '../expression/spellings.ts';

/** $…$, \[…\], \(…\), or an environment such as \begin{align*}…\end{align*}. */
const MATHS =
  /(\$\$?)[^$]+\1|\\\[[^]*?(?:\\\]|$)|\\\([^]*?(?:\\\)|$)|\\begin\{((?:align|alignat|aligned|array|cases|eqnarray|equation|flalign|gather|multline|split)\*?)\}[^]*?(?:\\end\{\2\}|$)/g;
/** What ends an inequality: \\, \\[2pt], $, \], \end{align}, \text{ and }. */
const BREAK =
  /\\\\(?:\[[^\]\n]{1,12}\])?|\$+|\\[()[\]]|\\begin\{(?:array|alignat\*?)\}\{[^{}]*\}|\\(?:begin|end)\{[a-z]+\*?\}|\\(?:text|mbox)\{\s*(?:and|where|with|for|s\.t\.)\s*\}/g;
/** What is no part of one: \label{eq:1}, \tag{3}, \notag, \left\{, \right., {}. */
const DECORATION = /\\(?:label|tag)\{[^{}]*\}|\\(?:notag|allowbreak)(?![a-z])|\\left\\\{|\\right\.|\{\}/g;
/** A letter as our export writes it: {\alpha}, \textit{é}. */
const BRACED_LETTER = /\{\\([a-zA-Z]+)\}|\\textit\{(\p{L})\}/gu;

const lineBreaksOf = (text: string): string => text.replace(/[^\n]+/g, '');

function withoutProse(text: string): string {
  let maths = '';
  let end = 0;
  for (const { 0: found, index } of text.matchAll(MATHS)) {
    maths += lineBreaksOf(text.slice(end, index)) + found;
    end = index + found.length;
  }
  return end === 0 ? text : maths;
}

/** Signs outside the maths mean that the text is no document, but lines with some LaTeX in them. */
const hasSignsInProse = (text: string): boolean => /[<>≤≥]|\\[lg]eq?(?![a-z])/.test(text.replace(MATHS, ''));

/** Semicolons stand where LaTeX ends an inequality. */
export const plainMaths = (text: string): string =>
  (hasSignsInProse(text) ? text : withoutProse(text))
    .replace(BREAK, (found) => `;${lineBreaksOf(found)}`)
    .replace(DECORATION, ' ')
    .replace(BRACED_LETTER, (found, command, letter) => letter ?? LETTERS.get(command) ?? found)
    .replaceAll('\\_', '_');
