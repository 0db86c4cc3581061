// A variable on its colour, as every picture shows it. The u's are round, so that shape tells them from the x's.
import { raised } from '../tower/maths-text.ts';
import { bareLabelOf, labelOf } from '../tower/names.ts';
import { zOf, type Tower, type Variable } from '../tower/tower.ts';
import { colourOf, ON_VARIABLE, type Paint, type Shape } from './shapes.ts';
import { mathsWidth } from './typesetting.ts';

const MATHS_SIZE = 24;
export const CHIP_HEIGHT = 36;
const BASELINE = 25;
const PADDING = 6;
const LONGEST_LABEL = 40;

/** Something of a known size that can be drawn anywhere, by its top left corner. */
export interface Stamp {
  /** What it reads. */
  readonly text: string;
  readonly width: number;
  readonly height: number;
  shapes(x: number, y: number): Shape[];
}

/** Both ends of a long name stay, and with them its brackets and its index. */
function shortened(label: string): string {
  if (label.length <= LONGEST_LABEL) return label;
  const characters = [...label];
  return [
    ...characters.slice(0, LONGEST_LABEL / 2 - 2),
    '…',
    ...characters.slice(2 - LONGEST_LABEL / 2),
  ].join('');
}

/** Maths as high as a chip, on no colour. */
export function signOf(text: string, fill: Paint = 'ink'): Stamp {
  const width = mathsWidth(text, MATHS_SIZE) + 2 * PADDING;
  return {
    text,
    width,
    height: CHIP_HEIGHT,
    shapes: (x, y) => [
      {
        kind: 'text',
        at: [x + width / 2, y + BASELINE],
        text,
        size: MATHS_SIZE,
        fill,
        centred: true,
        maths: true,
      },
    ],
  };
}

/** A factor x⁰ is 1 whatever x is, so it gets no colour. */
export function chipOf(tower: Tower, variable: Variable, exponent = 1n, isNorm = false): Stamp {
  const label = isNorm ? `‖${shortened(bareLabelOf(tower, variable))}‖` : shortened(labelOf(tower, variable));
  if (exponent === 0n) return signOf(raised(label, exponent), 'quiet');
  const sign = signOf(raised(label, exponent), ON_VARIABLE);
  const z = zOf(tower);
  const width = Math.max(CHIP_HEIGHT, sign.width + (variable > z ? 2 : 0));
  const look = {
    fill: colourOf(z, variable),
    stroke: variable === z ? 'edge' : undefined,
    radius: variable > z ? 14 : 4,
  } as const;
  return {
    text: sign.text,
    width,
    height: CHIP_HEIGHT,
    shapes: (x, y) => [
      { kind: 'rectangle', x, y, width, height: CHIP_HEIGHT, ...look },
      ...sign.shapes(x + (width - sign.width) / 2, y),
    ],
  };
}
