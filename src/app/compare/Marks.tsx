import { least, pointer } from 'd3';
import { memo, useState, type MouseEvent, type ReactNode } from 'react';
import { conesText } from '../../formats/decomposition.ts';
import { shortTuple } from '../../game/describe.ts';
import { strategyChoice } from '../../strategies/index.ts';
import { usePointerAndKeys } from '../shared/usePointerAndKeys.ts';
import { openInPlay, type Result } from './results.ts';

/** In pixels: a finger need not land on the mark itself. */
const REACH = 22;

export interface Mark {
  readonly result: Result;
  readonly at: readonly [number, number];
  readonly colour: string;
  /** A path around the origin. */
  readonly shape: string;
}

const described = ({ alpha, strategy, cones, bound }: Result): string =>
  `${shortTuple(alpha)}, ${strategyChoice(strategy).title}: ${conesText(cones)}${cones === BigInt(bound.cones) ? ', proved minimal' : ''}`;

const Drawn = memo(({ marks }: { marks: readonly Mark[] }) =>
  marks.map(({ at, colour, shape }, i) => (
    <path key={i} className="mark" d={shape} transform={`translate(${at})`} fill={colour} />
  )),
);

interface Props {
  readonly marks: readonly Mark[];
  readonly width: number;
  readonly height: number;
  readonly label: string;
  readonly children?: ReactNode;
}

/** Marks that open their towers. The pointer takes the nearest, and the arrow keys walk through them. */
export function Marks({ marks, width, height, label, children }: Props) {
  const [index, setIndex] = useState(-1);
  const active = marks[index] as Mark | undefined;
  const nearest = (event: MouseEvent) => {
    const [x, y] = pointer(event, event.currentTarget);
    const distance = ({ at }: Mark) => Math.hypot(at[0] - x, at[1] - y);
    const mark = least(marks, distance);
    return mark && distance(mark) <= REACH ? marks.indexOf(mark) : -1;
  };
  const open = (mark?: Mark) => mark && openInPlay(mark.result);
  const handlers = usePointerAndKeys({
    onHover: (event) => setIndex(event ? nearest(event) : -1),
    onClick: (event) => open(marks[nearest(event)]),
    onStep({ x, y }) {
      const step = x + y;
      setIndex((Math.max(index, step < 0 ? 0 : -1) + step + marks.length) % marks.length);
    },
    keys: { Enter: () => open(active) },
  });
  return (
    <>
      <svg
        viewBox={`0 0 ${width} ${height}`}
        role="application"
        tabIndex={0}
        aria-label={`${label}. The arrow keys go through the marks, and Enter opens one.`}
        cursor={active ? 'pointer' : undefined}
        {...handlers}
      >
        {children}
        <Drawn marks={marks} />
        {active && (
          <circle
            cx={active.at[0]}
            cy={active.at[1]}
            r={10}
            fill="none"
            stroke="var(--ink)"
            strokeWidth={2}
          />
        )}
      </svg>
      <p
        className={active ? 'tip' : 'unseen'}
        aria-live="polite"
        style={
          active && {
            left: active.at[0],
            top: active.at[1],
            translate: `${(-100 * active.at[0]) / width}% calc(-100% - 14px)`,
          }
        }
      >
        {active && described(active.result)}
      </p>
    </>
  );
}
