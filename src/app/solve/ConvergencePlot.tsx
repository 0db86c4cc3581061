import { pointer, scaleLinear } from 'd3';
import { useMemo } from 'react';
import { inspect } from '../../solve/inspect.ts';
import type { PowerConeReport } from '../../solve/report.ts';
import type { LogLine } from '../../solve/solvers/solver.ts';
import { Axes, Legend, MARGIN, seriesStyle } from '../shared/chart.tsx';
import { usePointerAndKeys } from '../shared/usePointerAndKeys.ts';
import { useWidth } from '../shared/useWidth.ts';

const HEIGHT = 230;
const FLOOR = -14;

/** How far the recovered dual of each iterate is from the final one. The last has nothing to be compared with. */
function distances(cone: PowerConeReport | undefined): number[] {
  const rootAt = (iterate?: number) => {
    const dual = inspect(cone!, iterate)!.cones[0].dual;
    return [...cone!.block.alpha.map((_, i) => dual.s.get(i) ?? 0), ...dual.t];
  };
  if (!cone?.point) return [];
  const final = rootAt();
  return cone.iterates
    .slice(0, -1)
    .map((_, iterate) => Math.hypot(...rootAt(iterate).map((value, i) => value - final[i])));
}

interface Props {
  readonly log: readonly LogLine[];
  readonly cone?: PowerConeReport;
  readonly iterate?: number;
  onScrub(iterate: number): void;
}

export function ConvergencePlot({ log, cone, iterate, onScrub }: Props) {
  const [ref, width] = useWidth<HTMLDivElement>();
  const series = Object.entries({
    'Distance to the final dual': useMemo(() => distances(cone), [cone]),
    PFEAS: log.map((line) => line.pfeas),
    DFEAS: log.map((line) => line.dfeas),
    MU: log.map((line) => line.mu),
  }).map(([title, values]) => ({
    title,
    powers: values.map((value) => Math.max(FLOOR, Math.log10(value) || 0)),
  }));
  const all = series.flatMap(({ powers }) => powers);
  const x = scaleLinear([0, Math.max(1, log.length - 1)], [MARGIN.left + 10, width - MARGIN.right - 6]).clamp(
    true,
  );
  const y = scaleLinear(
    [Math.floor(Math.min(...all)), Math.ceil(Math.max(...all))],
    [HEIGHT - MARGIN.bottom, MARGIN.top - 14],
  );
  const ticks = (scale: typeof x, count: number, label: (value: number) => string) =>
    scale
      .ticks(count)
      .filter(Number.isInteger)
      .map((value) => ({ at: scale(value), label: label(value) }));
  const handlers = usePointerAndKeys({
    onDrag: (event) =>
      onScrub(Math.min(log.length - 1, Math.round(x.invert(pointer(event, event.currentTarget)[0])))),
  });
  return (
    <div className="chart convergence" ref={ref}>
      <Legend titles={series.map(({ title }) => title)} />
      <svg
        viewBox={`0 0 ${width} ${HEIGHT}`}
        role="img"
        aria-label="The residuals at each iteration, on a log scale"
        {...handlers}
      >
        <Axes
          width={width}
          height={HEIGHT}
          x={{ title: 'iteration: drag to scrub', ticks: ticks(x, 8, String) }}
          y={{ title: '', ticks: ticks(y, 5, (power) => `1e${power}`.replace('-', '−')) }}
        />
        {iterate !== undefined && (
          <path d={`M${x(iterate)},${y.range()[1]}V${y.range()[0]}`} stroke="var(--ink)" />
        )}
        {series.map(({ title, powers }, s) => {
          const { colour, mark } = seriesStyle(s, 36);
          const points = powers.map((power, i) => [x(i), y(power)]);
          return (
            points.length > 0 && (
              <g key={title} fill={colour}>
                <path d={`M${points.join('L')}`} fill="none" stroke={colour} strokeWidth={1.5} />
                {points.map((point, i) => (
                  <path key={i} d={mark} transform={`translate(${point})`} />
                ))}
              </g>
            )
          );
        })}
      </svg>
    </div>
  );
}
