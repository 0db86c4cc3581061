import { extent, max, scaleLinear } from 'd3';
import { STRATEGY_CHOICES } from '../../strategies/index.ts';
import { towerOfVariables } from '../../strategies/tower-of-variables.ts';
import { Axes, MARGIN, seriesStyle } from '../shared/chart.tsx';
import { useWidth } from '../shared/useWidth.ts';
import type { Member } from './families.ts';
import { Marks, type Mark } from './Marks.tsx';
import type { Result } from './results.ts';

const HEIGHT = 320;
const MOST_DODGE = 5;
/** Stands for a count that is off the chart. */
const ARROW = 'M0,-9L4,-3H1V6H-1V-3H-4z';

interface Props {
  readonly axis: string;
  readonly members: readonly Member[];
  readonly results: readonly (readonly Result[])[];
}

export function FamilyChart({ axis, members, results }: Props) {
  const [ref, width] = useWidth<HTMLDivElement>();
  // The tower of variables grows so fast that it would flatten the rest.
  const top =
    1.5 *
    (max(results.flat(), ({ strategy, cones }) => (strategy === towerOfVariables.name ? 0 : Number(cones))) ||
      4);
  const [least = 0, most = 1] = extent(members, (member) => member.x);
  const x = scaleLinear([least, most], [MARGIN.left + 20, width - MARGIN.right - 14]);
  const y = scaleLinear([0, top], [HEIGHT - MARGIN.bottom, MARGIN.top]).nice();
  const places = new Set(members.map((member) => member.x)).size;
  const dodge = Math.min(MOST_DODGE, width / places / 8);
  const series = STRATEGY_CHOICES.map((_, s) =>
    results.map((row, i): Mark => {
      const { colour, mark } = seriesStyle(s, width / places < 20 ? 26 : 60);
      const cones = Number(row[s].cones);
      const isOff = cones > y.domain()[1];
      const at = [x(members[i].x) + (s - 2) * dodge, isOff ? MARGIN.top - 5 : y(cones)] as const;
      return { result: row[s], at, colour, shape: isOff ? ARROW : mark };
    }),
  );
  const distinct = new Map(
    series
      .flat()
      .toReversed()
      .map((mark) => [`${mark.colour} ${mark.at}`, mark]),
  );
  const ticks = (scale: typeof x, count: number) =>
    scale
      .ticks(count)
      .filter(Number.isInteger)
      .map((value) => ({ at: scale(value), label: String(value) }));
  return (
    <div className="chart" ref={ref}>
      <Marks
        width={width}
        height={HEIGHT}
        marks={[...distinct.values()].sort((a, b) => a.at[0] - b.at[0])}
        label={`Cones by ${axis}`}
      >
        <Axes
          width={width}
          height={HEIGHT}
          x={{ title: axis, ticks: ticks(x, width / 70) }}
          y={{ title: 'cones', ticks: ticks(y, 6) }}
        />
        {places === members.length &&
          series.map((marks, s) => {
            const points = marks.filter(({ shape }) => shape !== ARROW).map(({ at }) => at);
            return (
              points.length > 1 && (
                <path
                  key={s}
                  d={`M${points.join('L')}`}
                  fill="none"
                  stroke={seriesStyle(s).colour}
                  strokeOpacity={0.45}
                  strokeWidth={1.5}
                />
              )
            );
          })}
      </Marks>
    </div>
  );
}
