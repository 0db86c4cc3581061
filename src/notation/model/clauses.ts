// Cuts a model's text into its lets, its objective and its constraints, by their keywords and labels alone.
import { quoted } from '../../cone/quoted.ts';
import { LINE_BREAK, ModelError, partOf, type Piece } from './mistake.ts';

export interface Clause {
  readonly kind: 'let' | 'min' | 'max' | 'constraint';
  readonly label?: Piece;
  /** What follows the keyword and the label. */
  readonly body: Piece;
}

/** "# budget" anywhere, and a whole line of "% budget" or "// budget". */
const COMMENT = /#[^\r\n]*|^[ \t]*(?:%|\/\/)[^\r\n]*/gm;
/** What an editor or LaTeX leaves around a line: a byte-order mark, \\, \begin{aligned}, \quad, & and $. */
const MARKUP = /\ufeff|\\\\|\\(?:begin|end)\{[a-z]{1,12}\*?\}|\\q?quad|[&$]/g;
/** A keyword in LaTeX: \text{subject to}, \max. */
const STYLED_KEYWORD =
  /\\(?:text|mathrm|mbox)\{ ?((?:m[ai][xn]imi[sz]e|subject to|s\.t\.)) ?\}|\\(?=m(?:ax|in)(?![a-z]))/gi;
/** subject to, such that, s.t. or st, with or without a colon. */
const SUBJECT_TO =
  /(?<![\p{L}\d_.])(?:(?:subject|subj\.?)[ \t_]{1,9}to|such[ \t]{1,9}that|s\. ?t\.?)(?![\p{L}\d_])[ \t]{0,9}:?|^[ \t]{0,40}(?:st\.?|constraints|bounds)(?:[ \t]{0,9}:?(?=[ \t]{0,40}$)|(?<=st\.?)[ \t](?=[ \t]{0,9}[\p{L}\d]))/gimu;
/** max, Minimise:, and min_{x, y}. */
const OBJECTIVE = /^(min|max)(?:imi[sz]e|imum)?(?:_\{[\p{L}\d, _]*\})?(?![\p{L}\d_])\s*:?/iu;
/** The "budget:" or "labour hours:" before a constraint. */
const LABEL = /^([\p{L}\d_][\p{L}\p{M}\d_ .'’[\]-]{0,80}):(?!=)/u;
/** "let " before a name. */
const LET = /^let\s+(?=[\p{L}\\])/iu;
/** "var x" and "variables x, y". */
const DECLARATION = /^var(?:iables?)?\s+(?=\p{L})/iu;
/** "int n", "binary b" and "n integer". */
const WHOLE = /^(?:int|integers?|bin|binary|general)(?:\s+\p{L}|$)|\s(?:integers?|binary)$/iu;
/** <=, ≥, = and their like. */
const RELATION = /[<>=≤≥≦≧⩽⩾∈]|\\[lg]e|\sin\s/;
/** <=, ≥ and their like, but not =. */
const INEQUALITY = /[<>≤≥≦≧⩽⩾]/;
/** A line that ends in "+" or "<=" goes on. */
const OPEN_END = /[-+−*·/^<>=≤≥:([]$/;

const blank = (text: string): string => ' '.repeat(text.length);

/** Every character keeps its place, so that a mistake can be marked. "subject to" becomes a ";". */
const bare = (text: string): string =>
  text
    .replace(COMMENT, blank)
    .replace(MARKUP, blank)
    .replace(STYLED_KEYWORD, (all, keyword = '') => keyword.padEnd(all.length))
    .replace(SUBJECT_TO, (all) => ';'.padEnd(all.length));

function linesOf(text: string): Piece[] {
  const breaks = [...text.matchAll(LINE_BREAK)];
  const starts = [0, ...breaks.map((match) => match.index + match[0].length)];
  return starts
    .map((from, i) => partOf({ text: text.slice(from, breaks[i]?.index), line: i + 1, from }, 0))
    .filter((line) => line.text !== '');
}

const depthChange = (character: string): number =>
  Number('([{'.includes(character)) - Number(')]}'.includes(character));

/** Whether `next` is the rest of the clause that `line` belongs to. A blank line or a ";" ends a clause. */
function goesOn(line: Piece, next: Piece, depth: number): boolean {
  if (next.text.startsWith(';')) return false;
  if (OBJECTIVE.exec(line.text)?.[0] === line.text) return true;
  if (next.line > line.line + 1 || LABEL.test(next.text) || LET.test(next.text)) return false;
  // "<= 10" and "+ 2y" cannot stand alone, as "-x <= 3" can.
  if (/^[<>=≤≥+*·/]/.test(next.text) || (/^[-−]/.test(next.text) && !RELATION.test(next.text))) return true;
  if (RELATION.test(line.text) && RELATION.test(next.text)) return false;
  return OPEN_END.test(line.text) || (depth > 0 && line.text.endsWith(',')) || /^[)\]]/.test(next.text);
}

function joined(text: string): Piece[] {
  const lines = linesOf(text);
  const pieces: Piece[] = [];
  let first = lines[0];
  let depth = 0;
  lines.forEach((line, i) => {
    for (const character of line.text) depth += depthChange(character);
    if (i + 1 < lines.length && goesOn(line, lines[i + 1], depth)) return;
    pieces.push({ ...first, text: text.slice(first.from, line.from + line.text.length) });
    first = lines[i + 1];
    depth = 0;
  });
  return pieces;
}

/** The parts between the separators that stand outside brackets. */
export function splitAt(separator: string, piece: Piece): Piece[] {
  const parts: Piece[] = [];
  let rest = piece;
  let depth = 0;
  for (let at = 0; at < piece.text.length; at++) {
    depth += depthChange(piece.text[at]);
    if (depth > 0 || piece.text[at] !== separator) continue;
    const cut = piece.from + at - rest.from;
    parts.push(partOf(rest, 0, cut));
    rest = partOf(rest, cut + 1);
  }
  return [...parts, rest].filter(({ text }) => text !== '');
}

/** Without the comma or full stop that ends a line of a paper. */
const unpunctuated = (piece: Piece): Piece =>
  /[^.][.,]$/.test(piece.text) ? partOf(piece, 0, piece.text.length - 1) : piece;

function labelled(piece: Piece): Pick<Clause, 'label' | 'body'> {
  const match = LABEL.exec(piece.text);
  if (!match) return { body: piece };
  return { label: partOf(piece, 0, match[1].length), body: partOf(piece, match[0].length) };
}

/** "max: x <= 3" and "min wage: w >= 9" are constraints, and "max z = 3x" is an objective. */
function objectiveIn(piece: Piece, isFirst: boolean): Clause | undefined {
  const match = OBJECTIVE.exec(piece.text);
  if (!match) return undefined;
  const { body } = labelled(partOf(piece, match[0].length));
  if (LABEL.test(piece.text) && (isFirst ? INEQUALITY : RELATION).test(body.text)) return undefined;
  if (!isFirst && RELATION.test(body.text)) return undefined;
  if (body.text === '') throw new ModelError(piece, `${quoted(piece.text)} needs an expression after it.`);
  return { kind: match[1].toLowerCase() as 'min' | 'max', body };
}

function clausesIn(piece: Piece, hasObjective: boolean): Clause[] {
  const definition = LET.exec(piece.text);
  if (definition)
    return splitAt(',', partOf(piece, definition[0].length)).map((body) => ({ kind: 'let', body }));
  const { label, body } = labelled(piece);
  const objective = objectiveIn(piece, !hasObjective) ?? (label && objectiveIn(body, !hasObjective));
  if (objective) return [objective];
  if (WHOLE.test(body.text))
    throw new ModelError(
      body,
      `${quoted(body.text)} asks for whole numbers, and a model has only real ones.`,
    );
  const declaration = DECLARATION.exec(body.text);
  if ((declaration && !RELATION.test(body.text)) || piece.text.toLowerCase() === 'end') return [];
  if (label && body.text === '')
    throw new ModelError(label, `The label ${quoted(label.text)} has no constraint.`);
  return [{ kind: 'constraint', label, body: partOf(body, declaration?.[0].length ?? 0) }];
}

export const isObjective = ({ kind }: Clause): boolean => kind === 'min' || kind === 'max';

export function clausesOf(text: string): Clause[] {
  const clauses: Clause[] = [];
  let hasObjective = false;
  for (const piece of joined(bare(text)).flatMap((line) => splitAt(';', line))) {
    for (const clause of clausesIn(unpunctuated(piece), hasObjective)) {
      clauses.push(clause);
      hasObjective ||= isObjective(clause);
    }
  }
  return clauses;
}
