import { memo, type ReactNode } from 'react';
import type { Card } from '../../drawing/tree/card.ts';
import { CardShapes } from './CardView.tsx';

interface Props {
  readonly id: string;
  readonly cone: number;
  readonly card: Card;
  readonly x: number;
  readonly y: number;
  readonly level: number;
  readonly label: string;
  readonly isSelected: boolean;
  /** Only the outline is drawn, so far. */
  readonly isBlank: boolean;
  /** Absent for a leaf. */
  readonly isExpanded?: boolean;
  readonly children?: ReactNode;
}

export const TreeItem = memo(function TreeItem({
  id,
  cone,
  card,
  x,
  y,
  level,
  label,
  isSelected,
  isBlank,
  isExpanded,
  children,
}: Props) {
  return (
    <g
      id={id}
      role="treeitem"
      className="card"
      data-cone={cone}
      data-status={card.status}
      aria-label={label}
      aria-description={card.text}
      aria-level={level}
      aria-selected={isSelected}
      aria-expanded={isExpanded}
      style={{ transform: `translate(${x}px, ${y}px)` }}
    >
      {isSelected && (
        <rect
          className="halo"
          x={-5}
          y={-5}
          width={card.width + 10}
          height={card.height + 10}
          rx={card.radius + 5}
        />
      )}
      <CardShapes card={card} isBlank={isBlank} />
      {children}
    </g>
  );
});
