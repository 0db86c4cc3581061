import { InputError } from '../../cone/input-error.ts';

export const OPENING = '([{⟨<';
export const CLOSING = ')]}⟩>';

/** Splits at separators that are outside all brackets and double quotes. Empty cells at the end go. */
export function cut(text: string, separators: string): string[] {
  const cells: string[] = [];
  let start = 0;
  let depth = 0;
  let inQuotes = false;
  for (let i = 0; i < text.length && depth >= 0; i++) {
    if (text[i] === '"') inQuotes = !inQuotes;
    else if (OPENING.includes(text[i])) depth++;
    else if (CLOSING.includes(text[i])) depth--;
    else if (depth === 0 && !inQuotes && separators.includes(text[i])) {
      cells.push(text.slice(start, i));
      start = i + 1;
    }
  }
  if (depth !== 0) throw new InputError('The brackets do not match. Close each one that is opened.');
  const trimmed = [...cells, text.slice(start)].map((cell) =>
    cell
      .trim()
      // The quotes of "1/3".
      .replace(/^"([^"]*)"$/, '$1')
      .trim(),
  );
  return trimmed.slice(0, trimmed.findLastIndex((cell) => cell !== '') + 1);
}
