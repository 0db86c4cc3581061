/** A typed float, or NaN. A true minus sign and a decimal comma are fine, but "1,000" could be either. */
export function readNumber(typed: string): number {
  const text = typed
    .trim()
    .replaceAll('−', '-')
    .replace(/,(?!\d{3}$)/, '.');
  // -1.5, .5 or 2e-3
  return /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i.test(text) ? Number(text) : NaN;
}
