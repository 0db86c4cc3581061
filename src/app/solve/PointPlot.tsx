import { pointer, scaleLinear } from 'd3';
import type { KeyboardEvent, PointerEvent } from 'react';
import type { Numbers, Plot } from '../../solve/gallery/example.ts';
import { dragHandlers } from '../shared/drag.ts';

const across = scaleLinear([0, 10], [12, 268]);
const up = scaleLinear([0, 10], [178, 12]);

const snapped = (value: number): number => Math.round(Math.max(0, Math.min(10, value)) * 10) / 10;

interface Props {
  readonly plot: Plot;
  readonly numbers: Numbers;
  /** The solution. */
  readonly x?: readonly number[];
  onChange(edits: Numbers): void;
}

/** Points to drag, and the line that is fitted to them. */
export function PointPlot({ plot, numbers, x, onChange }: Props) {
  const line = x?.length ? plot.line(x) : undefined;
  const fit = (at: number) => line!.slope * at + line!.intercept;
  return (
    <svg className="points" viewBox="0 0 280 190" role="group" aria-label="The points and the fitted line">
      {line && (
        <path
          d={`M${[-1, 11].map((at) => [across(at), up(fit(at))]).join('L')}`}
          stroke="var(--accent)"
          strokeWidth={2}
        />
      )}
      {plot.points.map((keys, i) => {
        const a = numbers[keys.x];
        const b = numbers[keys.y];
        const moveTo = (toA: number, toB: number) =>
          onChange({ [keys.x]: snapped(toA), [keys.y]: snapped(toB) });
        const drag = (event: PointerEvent<SVGCircleElement>) => {
          const [left, top] = pointer(event, event.currentTarget.ownerSVGElement);
          moveTo(across.invert(left), up.invert(top));
        };
        const onKeyDown = (event: KeyboardEvent) => {
          const step = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[
            event.key
          ];
          if (!step) return;
          event.preventDefault();
          moveTo(a + step[0] / 5, b + step[1] / 5);
        };
        return (
          <g key={i}>
            {line && <path d={`M${across(a)},${up(b)}V${up(fit(a))}`} stroke="var(--edge)" />}
            <circle
              cx={across(a)}
              cy={up(b)}
              r={6}
              role="slider"
              tabIndex={0}
              aria-label={`Point ${i + 1}`}
              aria-valuenow={b}
              aria-valuetext={`${a}, ${b}`}
              onKeyDown={onKeyDown}
              {...dragHandlers(drag)}
            />
          </g>
        );
      })}
    </svg>
  );
}
