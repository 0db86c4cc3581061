export interface CaptionPart {
  readonly text: string;
  readonly isMaths: boolean;
}

// Maths hugs its dollar signs, and no digit follows it: "$x^2$" is maths, and "$5 or $10" is not.
// "\$" is a dollar sign.
const MATHS = /(?<!\\)\$(?!\s)((?:\\.|[^$\\])+)(?<!\s)\$(?!\d)/;

/** A caption as text and TeX by turns. */
export const partsOf = (caption: string): CaptionPart[] =>
  caption
    .split(MATHS)
    .map((text, i) =>
      i % 2 ? { text, isMaths: true } : { text: text.replaceAll('\\$', '$'), isMaths: false },
    )
    .filter(({ text }) => text !== '');
