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

/** As many of the items as fit, and then the ending. */
export function Footer({ card, items, ending }: { card: Card; items: readonly string[]; ending: string }) {
  const line = (count: number) =>
    `${[...items.slice(0, count), ...(count < items.length ? ['…'] : [])].join(', ')}${ending}`;
  let count = Math.min(items.length, 20);
  while (count > 0 && textWidth(line(count), FOOTER.size) > card.width - FOOTER.inset) count--;
  const at = [card.width / 2, card.height - 9] as const;
  return (
    <g className="footer">
      <Shapes
        shapes={[
          {
            kind: 'text',
            at,
            text: line(count),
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
