import { pointer, scaleLinear } from 'd3';
import type { Numbers, Plot } from '../../solve/gallery/example.ts';
import { usePointerAndKeys } from '../shared/usePointerAndKeys.ts';

const across = scaleLinear([0, 10], [12, 268]);
const up = scaleLinear([0, 10], [178, 12]);

const snapped = (value: number): number => Math.round(Math.max(0, Math.min(10, value)) * 10) / 10;

interface PointProps {
  readonly label: string;
  readonly a: number;
  readonly b: number;
  onMove(a: number, b: number): void;
}

function DraggablePoint({ label, a, b, onMove }: PointProps) {
  const handlers = usePointerAndKeys<SVGCircleElement>({
    onDrag(event) {
      const [left, top] = pointer(event, event.currentTarget.ownerSVGElement);
      onMove(across.invert(left), up.invert(top));
    },
    onStep: ({ x, y }) => onMove(a + x / 5, b - y / 5),
  });
  return (
    <circle
      cx={across(a)}
      cy={up(b)}
      r={6}
      role="slider"
      tabIndex={0}
      aria-label={label}
      aria-valuenow={b}
      aria-valuetext={`${a}, ${b}`}
      {...handlers}
    />
  );
}

interface Props {
  readonly plot: Plot;
  readonly numbers: Numbers;
  /** The solution, by name. */
  readonly values?: Numbers;
  onChange(edits: Numbers): void;
}

/** Points to drag, and the line that is fitted to them. */
export function PointPlot({ plot, numbers, values = {}, onChange }: Props) {
  const line = plot.slope in values && plot.intercept in values;
  const fit = (at: number) => values[plot.slope] * at + values[plot.intercept];
  return (
    <svg className="fitted" viewBox="0 0 280 190" role="group" aria-label="The points and the fitted line">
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
        return (
          <g key={i}>
            {line && <path d={`M${across(a)},${up(b)}V${up(fit(a))}`} stroke="var(--edge)" />}
            <DraggablePoint label={`Point ${i + 1}`} a={a} b={b} onMove={moveTo} />
          </g>
        );
      })}
    </svg>
  );
}
