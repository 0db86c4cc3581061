import { memo } from 'react';
import { pathData } from '../../drawing/shapes.ts';
import type { TowerLayout } from '../../drawing/tower/layout.ts';

/** Too small to read, as two paths, so that a tower of any size pans smoothly. */
export const FarTower = memo(function FarTower({ layout }: { layout: TowerLayout }) {
  const blocks = [...layout.lines, ...layout.vertices].map(
    ({ box: { x, y, width, height } }) => `M${x},${y}h${width}v${height}h${-width}z`,
  );
  const arrows = layout.arrows.map(({ shapes }) => {
    const [line] = shapes();
    return line.kind === 'path' ? pathData(line) : '';
  });
  return (
    <g className="far">
      <path d={arrows.join('')} fill="none" stroke="var(--edge)" strokeWidth={4} />
      <path d={blocks.join('')} fill="var(--good)" fillOpacity={0.6} />
    </g>
  );
});
