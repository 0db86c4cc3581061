import { memo } from 'react';
import type { Connection } from '../../drawing/tree/connections.ts';
import type { Placed } from '../../drawing/tree/layout.ts';
import { pathData } from '../../drawing/shapes.ts';

const FILLS = {
  open: 'accent',
  finished: 'good',
  linear: 'good',
  shared: 'line',
  unused: 'line',
  played: 'edge',
};

/** Cards too small to read, as a few paths, so that a tree of any size pans smoothly. */
export const FarView = memo(function FarView({
  cards,
  connections,
}: {
  cards: readonly Placed[];
  connections: readonly Connection[];
}) {
  const blocks: Record<string, string> = {};
  for (const { x, y, width, height, card } of cards) {
    const fill = FILLS[card.status];
    blocks[fill] = `${blocks[fill] ?? ''}M${x},${y}h${width}v${height}h${-width}z`;
  }
  const edges = connections.map(({ shapes: [shape] }) =>
    shape.kind === 'path' && !shape.dashed ? pathData(shape) : '',
  );
  return (
    <g aria-hidden className="far">
      <path d={edges.join('')} fill="none" stroke="var(--edge)" strokeWidth={4} />
      {Object.entries(blocks).map(([fill, d]) => (
        <path key={fill} d={d} fill={`var(--${fill})`} fillOpacity={0.6} />
      ))}
    </g>
  );
});
