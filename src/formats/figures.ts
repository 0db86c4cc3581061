/** A float to a number of significant digits, with a true minus sign: −1, 0.004749, 3.4e−8. */
export function figure(value: number, digits = 6): string {
  const size = Math.abs(value);
  const rounded = Number(value.toPrecision(digits));
  const isPlain = size === 0 || (size >= 1e-4 && size < 1e7) || !Number.isFinite(size);
  return (isPlain ? String(rounded) : rounded.toExponential().replace('+', '')).replaceAll('-', '−');
}

/** An error or a residual, whose size is all that matters. */
export const magnitude = (value: number): string =>
  value === 0 ? '0' : value.toExponential(1).replace('+', '').replaceAll('-', '−');
