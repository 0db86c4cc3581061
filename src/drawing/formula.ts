// An inequality in chips, true as it stands: x₁ x₂² x₃³ ≥ z⁶.
import { sum } from '../cone/weights.ts';
import { weightsOf, type Inequality, type Tower } from '../tower/tower.ts';
import { CHIP_HEIGHT, chipOf, signOf, type Stamp } from './chip.ts';

const GAP = 3;
const LINE = CHIP_HEIGHT + 4;
const WIDEST_LINE = 620;
/** A longer product loses its middle to "⋯". */
const MOST_FACTORS = 20;
const FACTORS_BEFORE_A_CUT = 5;

export interface Formula extends Stamp {
  /** Where the product on the left ends, so that formulas can be aligned at their signs. */
  readonly productWidth: number;
}

const widthOf = (line: readonly Stamp[]): number =>
  line.reduce((total, { width }) => total + width + GAP, -GAP);

const textOf = (stamps: readonly Stamp[]): string => stamps.map(({ text }) => text).join(' ');

function joined(stamps: readonly Stamp[]): Stamp {
  return {
    text: textOf(stamps),
    width: widthOf(stamps),
    height: CHIP_HEIGHT,
    shapes: (x, y) => stamps.flatMap((stamp, i) => stamp.shapes(x + widthOf(stamps.slice(0, i)) + GAP, y)),
  };
}

function wrapped(stamps: readonly Stamp[]): Stamp[][] {
  const lines = [[stamps[0]]];
  for (const stamp of stamps.slice(1)) {
    if (widthOf([...lines.at(-1)!, stamp]) <= WIDEST_LINE) lines.at(-1)!.push(stamp);
    else lines.push([stamp]);
  }
  return lines;
}

export function formulaOf(tower: Tower, { terms, base, norm }: Inequality): Formula {
  const isCut = terms.length > MOST_FACTORS;
  const shown = isCut ? [...terms.slice(0, FACTORS_BEFORE_A_CUT), terms.at(-1)!] : terms;
  const factors = shown.map(({ variable, weight }) => chipOf(tower, variable, weight));
  if (isCut) factors.splice(-1, 0, signOf('⋯'));
  const bound = joined([signOf('≥'), chipOf(tower, base, sum(weightsOf({ terms })), norm)]);
  const lines = wrapped([...factors, bound]);
  const width = Math.max(...lines.map(widthOf));
  return {
    text: textOf([...factors, bound]),
    width,
    height: (lines.length - 1) * LINE + CHIP_HEIGHT,
    productWidth: width - bound.width,
    // The last of several lines is set to the right, as the end of a long equation is.
    shapes: (x, y) =>
      lines.flatMap((line, i) =>
        joined(line).shapes(x + (i === lines.length - 1 ? width - widthOf(line) : 0), y + i * LINE),
      ),
  };
}
