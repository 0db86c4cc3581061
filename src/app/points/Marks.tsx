// What the page adds to the picture while a point is being closed. None of it is exported.
import { useId } from 'react';
import { InputError } from '../../cone/input-error.ts';
import { grown, LEAST_SPACING, link } from '../../drawing/points/drawing.ts';
import { isSegment, latticeDots, pointAt, spacingOf } from '../../drawing/points/frame.ts';
import { between, pathData, type Box, type Point } from '../../drawing/shapes.ts';
import type { Choice, End } from '../../game/midpoint/choices.ts';
import { isInCorners } from '../../game/midpoint/moves.ts';
import { keyOf } from '../../game/midpoint/place.ts';
import type { Aim } from '../state/aim.ts';
import type { Board } from './board.ts';

/** Half the height of the band that stands for a segment. */
const BAND = 14;
/** Beyond these a marked choice has its ends shown, and no line. */
const MOST_LINES = 8;

const opposite = (middle: Point, end: Point): Point => between(end, middle, 2);

function outline(corners: readonly Point[]): string {
  if (corners.length > 2) return corners.join(' ');
  const edge = (dy: number) => corners.map(([x, y]) => [x, y + dy]);
  return [...edge(-BAND), ...edge(BAND).reverse()].join(' ');
}

/** The lattice, over the region in which an end has its opposite inside the simplex. */
export function Lattice({ board: { tower, frame, steps, selected, cone } }: { board: Board }) {
  const id = useId();
  const corners = frame.corners.map(({ at }) => at);
  const spacing = spacingOf(frame, steps);
  const dots = spacing < LEAST_SPACING ? [] : latticeDots(frame, Number(steps));
  return (
    <>
      <clipPath id={id}>
        <polygon points={outline(corners)} />
      </clipPath>
      {selected && cone && isInCorners(tower, cone) && (
        <polygon
          className="region"
          clipPath={`url(#${id})`}
          points={outline(corners.map((corner) => opposite(selected.at, corner)))}
        />
      )}
      <path
        className="dots"
        strokeWidth={Math.min(isSegment(frame) ? 7 : 5, spacing / 4)}
        d={dots.map(([x, y]) => `M${x.toFixed(1)},${y.toFixed(1)}h0`).join('')}
      />
    </>
  );
}

const Halo = ({ box, className }: { box: Box; className: string }) => (
  <rect className={className} {...grown(box, 7)} rx={15} />
);

function Arms({ board, middle, ends, className }: ArmsProps) {
  const arms = ends.map((end) => pathData(link(board.frame, middle, end, -1)));
  return <path className={className} d={arms.join('')} />;
}

interface ArmsProps {
  readonly board: Board;
  readonly middle: Point;
  readonly ends: readonly Point[];
  readonly className: string;
}

/** A new point is a ring, which is filled if that point could then be closed for free. */
export const Ring = ({ at, isClosable }: { at: Point; isClosable: boolean }) => (
  <circle className={isClosable ? 'ring closable' : 'ring'} cx={at[0]} cy={at[1]} r={9} />
);

function EndMark({ board, end }: { board: Board; end: End }) {
  const spot = board.spots.find(({ variable }) => variable === end.variable);
  if (spot) return <Halo box={spot.box} className="halo" />;
  return <Ring at={pointAt(board.frame, end.place)} isClosable={end.between !== undefined} />;
}

function ChoiceMark({ board, choice, hasLine = true }: { board: Board; choice: Choice; hasLine?: boolean }) {
  const ends = choice.ends.map(({ place }) => pointAt(board.frame, place));
  return (
    <g className={choice.cost === 0 ? 'way free' : 'way'}>
      {hasLine && <Arms board={board} middle={board.selected!.at} ends={ends} className="arms" />}
      {choice.ends.map((end) => (
        <EndMark key={keyOf(end.place)} board={board} end={end} />
      ))}
    </g>
  );
}

/** The dearer choices step back behind the cheapest. */
export function MarkedChoices({ board, isFaint }: { board: Board; isFaint: boolean }) {
  const least = board.marked[0]?.cost;
  return board.marked
    .map((choice, i) => (
      <g key={keyOf(choice.ends[0].place)} className={isFaint || choice.cost > least ? 'faint' : ''}>
        <ChoiceMark board={board} choice={choice} hasLine={i < MOST_LINES} />
      </g>
    ))
    .reverse();
}

interface AimProps {
  readonly board: Board;
  readonly aim: Aim;
  readonly choice?: Choice | InputError;
}

/** The choice under the pointer with its other end, and the lines that could then close its new points. */
export function AimMark({ board, aim, choice }: AimProps) {
  const { frame, spots, selected } = board;
  if (!choice || !selected) {
    const spot = spots.find(({ cone }) => cone === aim.selects);
    return <g className="aimed">{spot && <Halo box={spot.box} className="halo" />}</g>;
  }
  if (choice instanceof InputError) {
    const end = pointAt(frame, aim.place);
    const [x, y] = opposite(selected.at, end);
    return (
      <g className="refused">
        <Arms board={board} middle={selected.at} ends={[end, [x, y]]} className="arms" />
        <Ring at={end} isClosable={false} />
        <path d={`M${x - 7},${y - 7}l14,14m0,-14l-14,14`} />
      </g>
    );
  }
  return (
    <g className="aimed">
      {choice.ends.map(
        ({ place, between: two }) =>
          two && (
            <Arms
              key={keyOf(place)}
              board={board}
              middle={pointAt(frame, place)}
              ends={two.map((end) => pointAt(frame, end))}
              className="then"
            />
          ),
      )}
      <ChoiceMark board={board} choice={choice} />
    </g>
  );
}
