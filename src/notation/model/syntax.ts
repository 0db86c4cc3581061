// What a model needs to know of an expression before it is worked out.
import { quoted } from '../../cone/quoted.ts';
import type { Constants } from '../expression/constant.ts';
import type { Expression } from '../expression/syntax.ts';
import { splitAt } from './clauses.ts';
import { ModelError, type Piece } from './mistake.ts';

function childrenOf(node: Expression): readonly Expression[] {
  if (node.kind === 'sum' || node.kind === 'product') return node.parts.map(({ operand }) => operand);
  if (node.kind === 'power') return [node.base, node.exponent];
  if (node.kind === 'call') return [...node.args, ...node.keywords.values()];
  return node.kind === 'list' ? node.items : [];
}

/** In the order typed, with repeats. */
export const namesIn = (node: Expression): string[] =>
  node.kind === 'name' ? [node.name] : childrenOf(node).flatMap(namesIn);

/** The terms that hold a variable: 2x + x·y + 1 has two, and so has norm([x, y]). */
export function termCount(node: Expression, constants: Constants): number {
  if (node.kind === 'name') return Number(!constants.has(node.name));
  const counts = childrenOf(node)
    .map((child) => termCount(child, constants))
    .filter((count) => count > 0);
  const total = counts.reduce((sum, count) => sum + count, 0);
  return node.kind === 'sum' || node.kind === 'list' || total === 0 ? total : total - counts.length + 1;
}

/** Outside brackets, 1,000 and 2,5 would be read as two numbers each. */
export function checkCommas(piece: Piece): void {
  const parts = splitAt(',', piece);
  parts.slice(1).forEach((after, i) => {
    const before = parts[i];
    // The 2 of "x <= 2", but not of "x2".
    const digits = /(?<![\p{L}\d_])\d{1,40}$/u.exec(before.text)?.[0];
    if (!digits || after.from > before.from + before.text.length + 1 || !/^\d/.test(after.text)) return;
    const text = `${digits},${/^\d+/.exec(after.text)![0]}`;
    throw new ModelError(
      { text, line: after.line, from: after.from - digits.length - 1 },
      `${quoted(text)} has a comma in a number. Write 2.5 with a point, and 1000 with nothing.`,
    );
  });
}
