// Axes, marks and a legend, for every chart. d3 makes the scales, and React draws.
import './chart.css';
import { symbol, symbolsFill } from 'd3';

export const MARGIN = { top: 26, right: 16, bottom: 44, left: 46 };

const SERIES_COLOURS = ['var(--accent)', '#d0701a', '#1d9a78', '#c2609c', 'var(--edge)'];

/** Series differ in shape as well as in colour. */
export const seriesStyle = (index: number, size = 60) => ({
  colour: SERIES_COLOURS[index % SERIES_COLOURS.length],
  mark: symbol(symbolsFill[[0, 5, 3, 2, 1][index % 5]], size)()!,
});

export interface Axis {
  readonly title: string;
  readonly ticks: readonly { readonly at: number; readonly label: string }[];
}

export function Axes({ x, y, width, height }: { x: Axis; y: Axis; width: number; height: number }) {
  return (
    <g className="axes" aria-hidden>
      {y.ticks.map(({ at, label }) => (
        <g key={label} transform={`translate(0,${at})`}>
          <line x1={MARGIN.left} x2={width - MARGIN.right} />
          <text x={MARGIN.left - 7} dy="0.32em" textAnchor="end">
            {label}
          </text>
        </g>
      ))}
      {x.ticks.map(({ at, label }) => (
        <text key={label} x={at} y={height - MARGIN.bottom + 19} textAnchor="middle">
          {label}
        </text>
      ))}
      <text x={(width + MARGIN.left) / 2} y={height - 5} textAnchor="middle">
        {x.title}
      </text>
      <text y={12}>{y.title}</text>
    </g>
  );
}

export function Legend({ titles }: { titles: readonly string[] }) {
  return (
    <ul className="row legend">
      {titles.map((title, i) => (
        <li key={title}>
          <svg viewBox="-8 -8 16 16" aria-hidden>
            <path d={seriesStyle(i).mark} fill={seriesStyle(i).colour} />
          </svg>
          {title}
        </li>
      ))}
    </ul>
  );
}
