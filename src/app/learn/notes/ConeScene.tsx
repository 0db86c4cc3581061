import { useEffect, useState } from 'react';
import { usePointerAndKeys } from '../../shared/usePointerAndKeys.ts';
import { samples } from './parts.tsx';

type Vector = readonly [number, number, number];

export interface Surface {
  readonly colour: string;
  /** The largest |z| at (x₁, x₂) with x₁ + x₂ = 1. */
  height(x1: number, x2: number): number;
}

const SCALE = 175;
const RADIANS_A_PIXEL = 0.01;
const PIXELS_A_KEY = 15;
const SWAY_MILLISECONDS = 2500;
// prettier-ignore
const AXES: readonly (readonly [string, Vector])[] = [['x₁', [1.3, 0, 0]], ['x₂', [0, 1.3, 0]], ['z', [0, 0, 0.9]]];

/** To the screen, with the distance from the eye last. */
function project([x1, x2, z]: Vector, turn: number, tilt: number): Vector {
  const a = x1 - 0.35;
  const b = x2 - 0.35;
  const across = a * Math.cos(turn) - b * Math.sin(turn);
  const away = a * Math.sin(turn) + b * Math.cos(turn);
  return [
    SCALE * 1.4 * across,
    -SCALE * (z * Math.cos(tilt) + away * Math.sin(tilt)),
    away * Math.cos(tilt) - z * Math.sin(tilt),
  ];
}

/** A cone is a fan of rays from the origin to the rim of one slice. */
function rimOf({ height }: Surface): Vector[] {
  const upper = samples(28).map((x1): Vector => [x1, 1 - x1, height(x1, 1 - x1)]);
  return [...upper, ...upper.toReversed().map(([x1, x2, z]): Vector => [x1, x2, -z])];
}

/** Cones in three dimensions. The view sways by itself until it is turned by a drag or the arrow keys. */
export function ConeScene({ surfaces, label }: { surfaces: readonly Surface[]; label: string }) {
  const [{ turn, tilt, isHeld }, setView] = useState({ turn: -1.3, tilt: 0.3, isHeld: false });
  useEffect(() => {
    if (isHeld || matchMedia('(prefers-reduced-motion: reduce)').matches) return;
    const start = performance.now();
    let frame = requestAnimationFrame(function sway(now) {
      setView((view) =>
        view.isHeld ? view : { ...view, turn: -1.3 + 0.5 * Math.sin((now - start) / SWAY_MILLISECONDS) },
      );
      frame = requestAnimationFrame(sway);
    });
    return () => cancelAnimationFrame(frame);
  }, [isHeld]);
  const nudge = (across: number, down: number) =>
    setView({
      turn: turn + across * RADIANS_A_PIXEL,
      tilt: Math.max(-1.2, Math.min(1.2, tilt + down * RADIANS_A_PIXEL)),
      isHeld: true,
    });
  const handlers = usePointerAndKeys({
    onDrag: ({ movementX, movementY }) => nudge(movementX, movementY),
    onStep: ({ x, y }) => nudge(x * PIXELS_A_KEY, y * PIXELS_A_KEY),
  });

  const at = (point: Vector) => project(point, turn, tilt);
  const origin = at([0, 0, 0]).slice(0, 2);
  const rims = surfaces.map((surface) => rimOf(surface).map(at));
  const facets = rims
    .flatMap((rim, s) => rim.slice(1).map((to, i) => ({ from: rim[i], to, colour: surfaces[s].colour })))
    .sort((a, b) => b.from[2] + b.to[2] - a.from[2] - a.to[2]);
  return (
    <svg
      className="turnable"
      viewBox="-250 -195 500 385"
      role="img"
      tabIndex={0}
      aria-label={`${label}. Drag, or use the arrow keys, to turn it.`}
      {...handlers}
    >
      {AXES.map(([name, end]) => {
        const [x, y] = at(end);
        return (
          <g key={name}>
            <path d={`M${origin}L${x},${y}`} stroke="var(--edge)" />
            <text x={x} y={y - 6} textAnchor="middle">
              {name}
            </text>
          </g>
        );
      })}
      {facets.map(({ from, to, colour }, i) => (
        <path
          key={i}
          d={`M${origin}L${from.slice(0, 2)}L${to.slice(0, 2)}z`}
          fill={colour}
          fillOpacity={0.38}
          stroke={colour}
          strokeWidth={0.6}
        />
      ))}
      {rims.map((rim, s) => (
        <path
          key={s}
          d={`M${rim.map((point) => point.slice(0, 2)).join('L')}`}
          fill="none"
          stroke={surfaces[s].colour}
          strokeWidth={3}
        />
      ))}
    </svg>
  );
}
