import { memo, useMemo } from 'react';
import { FOOTER, type Card } from '../../drawing/tree/card.ts';
import { textWidth } from '../../drawing/shapes.ts';
import { Shapes } from '../shared/Shapes.tsx';

const BADGE_SIZE = 18;

export const CardShapes = memo(function CardShapes({ card, isBlank }: { card: Card; isBlank?: boolean }) {
  const shapes = useMemo(() => card.shapes(), [card]);
  return <Shapes shapes={isBlank ? shapes.slice(0, 1) : shapes} />;
});

/** A short word on a card's top edge. */
export function Badge({ card, text }: { card: Card; text: string }) {
  const width = textWidth(text, BADGE_SIZE) + 12;
  const x = card.width - width + 6;
  return (
    <Shapes
      shapes={[
        { kind: 'rectangle', x, y: -18, width, height: 24, radius: 12, fill: 'accent' },
        {
          kind: 'text',
          at: [x + width / 2, -1],
          text,
          size: BADGE_SIZE,
          fill: 'paper',
          centred: true,
          bold: true,
        },
      ]}
    />
  );
}

/** The first of the lines that fits, or else the last. */
export function Footer({ card, lines }: { card: Card; lines: readonly string[] }) {
  const text =
    lines.find((line) => textWidth(line, FOOTER.size) <= card.width - FOOTER.inset) ?? lines.at(-1)!;
  const at = [card.width / 2, card.height - 9] as const;
  return (
    <g className="footer">
      <Shapes
        shapes={[
          {
            kind: 'text',
            at,
            text,
            size: FOOTER.size,
            fill: 'accent',
            centred: true,
            bold: true,
          },
        ]}
      />
    </g>
  );
}
