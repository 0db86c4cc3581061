// Cuts a text into its inequalities. Papers set several on a line, and break a long one over two.
import { InputError } from '../../cone/input-error.ts';
import { quoted } from '../../cone/quoted.ts';
import { tokensOf, type Token } from '../expression/tokens.ts';

export interface Piece {
  readonly text: string;
  readonly line: number;
}

/** A semicolon but not that of \; or a word between inequalities: "and", "iff", ⇔. */
const SEPARATOR =
  /(?<!\\);|\s(?:and|where|with|(?:holds )?(?:if and only if|iff))(?=\s|$)|[⇔⟺∧]|<=>|\\(?:iff|(?:Longl|L)eftrightarrow|land)(?![a-z])/;
/** What comes before an inequality: a bullet, "(3)", "3.", a label such as "c1:", "s.t.", "where". */
const LEADER =
  /^(?:[-*•>]\s|\(\d{1,4}\)\s|\d{1,4}[.)]\s|[^:<>≤≥]{1,60}:|(?:where|with|and|for|s\.t\.|subject to|such that)\s)/i;
/** What comes after one: "(3)", "(2.1a)", a comma, a full stop. Not (2a), which may be a factor. */
const TRAILER = /(?:\s\(\d{1,4}(?:\.\d{1,3}[a-z]?)?\)|(?<!\\)[,.]|&|\\q?quad|\\[,;])$/;
/** An operator at the start of a piece, or at its end, which ties it to its neighbour: "\cdot x", "a b >=". */
const OPENS_TIED = /^[&\s]*(?:[*·⋅×≤≥<>]|\\(?:cdot|times|[lg]eq?)(?![a-z]))/;
const ENDS_TIED = /(?:[*·⋅×≤≥]|[<>]=|\\(?:cdot|times|[lg]eq?))$/;
/** Maths that has lost its sign, and is no title: "a b = c^2", "u1*u2 z²". */
const MATHS = /[=^*·²∈]|\\in\b/;

const isSign = ({ kind, value }: Token): boolean => kind === 'symbol' && /^[<>]=?$/.test(value);

/** The signs, and the other tokens that no bracket holds. */
function outermost(text: string): Token[] {
  let depth = 0;
  return tokensOf(text).filter(({ value }) => {
    const before = depth;
    depth += Number(['(', '[', '{'].includes(value)) - Number([')', ']', '}'].includes(value));
    return Math.min(before, depth) <= 0;
  });
}

/** Where the inequality of `sign` ends, and the one of `next` begins. Undefined in a chain, a ≥ b ≥ 0. */
function cutBetween(text: string, sign: Token, between: readonly Token[], next: Token): number | undefined {
  const comma = between.find(({ value }) => value === ',');
  if (comma) return comma.to;
  const isOperator = ({ value }: Token) => ['*', '/', '^', '_', '+', '-', '√', 'frac'].includes(value);
  const gaps = between.slice(1).flatMap((token, i) => {
    const gap = text.slice(between[i].to, token.from);
    // Two spaces, a tab, & or \quad.
    const isGap = /\s|&|quad/.test(gap) && !isOperator(between[i]) && !isOperator(token);
    return isGap ? [{ at: between[i].to, isWide: /\s\s|\t|&|quad/.test(gap) }] : [];
  });
  const wide = gaps.filter(({ isWide }) => isWide);
  const likely = wide.length > 0 ? wide : gaps;
  // The smaller side of a cone is one factor.
  if (likely.length <= 1 || sign.value.startsWith('>')) return likely[0]?.at;
  if (next.value.startsWith('<')) return likely.at(-1)!.at;
  throw new InputError(`It is unclear where one inequality ends in ${quoted(text)}. Put a comma there.`);
}

function inequalitiesIn(text: string): string[] {
  const tokens = outermost(text);
  const signs = [...tokens.keys()].filter((i) => isSign(tokens[i]));
  const cuts = signs.slice(1).flatMap((next, i) => {
    const between = tokens.slice(signs[i] + 1, next);
    return cutBetween(text, tokens[signs[i]], between, tokens[next]) ?? [];
  });
  return [0, ...cuts].map((from, i) => text.slice(from, cuts[i]));
}

function trimmed(piece: string): string {
  let text = piece.trim();
  // Three rounds are enough for "(3) where a b >= c^2, (3)".
  for (let round = 0; round < 3; round++) text = text.replace(LEADER, '').replace(TRAILER, '').trim();
  return text;
}

const hasSign = (text: string): boolean => tokensOf(text).some(isSign);

function joined(pieces: readonly Piece[]): Piece[] {
  const whole: { parts: string[]; line: number; hasSign: boolean }[] = [];
  for (const { text, line } of pieces) {
    const last = whole.at(-1);
    // After a whole inequality, a * or a > is a bullet.
    if (
      last &&
      (ENDS_TIED.test(last.parts.at(-1)!) || (!last.hasSign && OPENS_TIED.test(text) && !/^[*>] /.test(text)))
    ) {
      last.parts.push(text);
      last.hasSign ||= hasSign(text);
    } else whole.push({ parts: [text], line, hasSign: hasSign(text) });
  }
  return whole.map(({ parts, line }) => ({ text: parts.join(' '), line }));
}

/** The inequalities of a text, and the pieces that have no sign and were taken for words. */
export function statementsOf(text: string): { statements: Piece[]; skipped: Piece[] } {
  const pieces = text
    .split('\n')
    .flatMap((row, i) => row.split(SEPARATOR).map((part) => ({ text: part.trim(), line: i + 1 })))
    .filter((piece) => /[^\s,.&"'`]/.test(piece.text));
  const statements: Piece[] = [];
  const skipped: Piece[] = [];
  for (const { text, line } of joined(pieces)) {
    // A spreadsheet quotes a cell, and Markdown sets code in backticks.
    const bare = trimmed(text.replace(/["`]/g, ' '));
    if (hasSign(bare))
      statements.push(...inequalitiesIn(bare).map((part) => ({ text: trimmed(part), line })));
    else if (MATHS.test(bare))
      throw new InputError(`Line ${line}, ${quoted(text)}, has no ≥ or ≤. Write a cone as a*b >= c^2.`);
    else skipped.push({ text, line });
  }
  return { statements, skipped };
}
