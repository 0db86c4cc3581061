import { interpolateYlOrRd, max, range } from 'd3';
import { Download } from 'lucide-react';
import { coprime } from '../../cone/weights.ts';
import { LARGEST_SUM, LEAST_SUM, type FamilySettings } from '../../game/family-settings.ts';
import { BEST, STRATEGY_CHOICES } from '../../strategies/index.ts';
import { lanes } from '../engine/lanes.ts';
import { useJob } from '../engine/useJob.ts';
import { useWidth } from '../shared/useWidth.ts';
import { usePosition } from '../state/game.ts';
import { Marks, type Mark } from './Marks.tsx';
import { Measuring } from './Measuring.tsx';
import { downloadCsv, measure, type Result } from './results.ts';

const INSET = 24;
const AT_MINIMUM = '#77aadd';

const cellsOf = (total: number): number[][] =>
  range(1, total - 1).flatMap((a) => range(1, total - a).map((b) => [a, b, total - a - b]));

const hexagon = (radius: number): string =>
  `M${range(6)
    .map((i) => [Math.sin, Math.cos].map((part) => (radius * part((i * Math.PI) / 3)).toFixed(1)))
    .join('L')}z`;

interface Props {
  readonly settings: FamilySettings;
  onChange(changes: Partial<FamilySettings>): void;
}

/** Every α of three weights with one sum, coloured by how many cones a strategy wastes. */
export function Triangle({ settings: { sum: total, strategy }, onChange }: Props) {
  const { base } = usePosition();
  const [ref, width] = useWidth<HTMLDivElement>();
  const cells = cellsOf(total);
  const job = useJob<Result[][]>(lanes.tables, `${base} ${total} ${strategy}`, (engine, context) =>
    measure(engine, context, {
      alphas: cells.map((cell) => coprime(cell.map(BigInt))),
      base,
      strategies: [strategy, BEST.name],
      milliseconds: 20,
    }),
  );
  const rows = job.value ?? [];
  const excess = ([own, best]: Result[]) => Number(own.cones - best.cones);
  const worst = max(rows, excess) ?? 0;
  const colourOf = (above: number) =>
    above === 0 ? AT_MINIMUM : interpolateYlOrRd(0.1 + (0.8 * above) / Math.max(3, worst));
  const side = width - 2 * INSET;
  const height = side * 0.866 + INSET;
  const shape = hexagon((0.55 * side) / total);
  const marks = rows.map((row, i): Mark => {
    const [, b, c] = cells[i].map((weight) => weight / total);
    return {
      result: row[0],
      at: [INSET + side * (b + c / 2), height - 12 - 0.866 * side * c],
      colour: colourOf(excess(row)),
      shape,
    };
  });
  const isProved = rows.every(([, best]) => best.cones === BigInt(best.bound.cones));
  const levels = [...new Set(rows.map(excess))].sort((a, b) => a - b);
  return (
    <div className="triangle">
      <Measuring job={job}>
        <div className="chart" ref={ref}>
          <Marks marks={marks} width={width} height={height} label="Three weights with one sum">
            <g className="axes" textAnchor="middle">
              <text x={INSET / 2} y={height - 4}>
                α₁
              </text>
              <text x={width - INSET / 2} y={height - 4}>
                α₂
              </text>
              <text x={width / 2} y={14}>
                α₃
              </text>
            </g>
          </Marks>
        </div>
      </Measuring>
      <div className="stack">
        <select
          aria-label="Strategy"
          value={strategy}
          onChange={({ target }) => onChange({ strategy: target.value })}
        >
          {STRATEGY_CHOICES.filter(({ goal }) => goal === BEST.goal).map(({ name, title }) => (
            <option key={name} value={name}>
              {title}
            </option>
          ))}
        </select>
        <label className="row">
          Sum {total}
          <input
            type="range"
            min={LEAST_SUM}
            max={LARGEST_SUM}
            value={total}
            onChange={({ target }) => onChange({ sum: target.valueAsNumber })}
          />
        </label>
        <p>Cones above the {isProved ? 'proved minimum' : 'best known'}:</p>
        <ul className="row legend">
          {levels.map((above) => (
            <li key={above}>
              <span className="swatch" style={{ background: colourOf(above) }} />
              {above}
            </li>
          ))}
        </ul>
        <small>
          Each cell is one α, nearest to the corner of its largest weight. Press one to open it in Play.
        </small>
        <button
          type="button"
          disabled={rows.length === 0}
          onClick={() => downloadCsv(`towers-sum-${total}`, rows.flat())}
        >
          <Download aria-hidden /> CSV of this family
        </button>
      </div>
    </div>
  );
}
