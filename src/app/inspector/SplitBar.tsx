import type Fraction from 'fraction.js';
import type { KeyboardEvent, PointerEvent } from 'react';
import { ratio, shares, whole } from '../../cone/weights.ts';
import { currentLabel } from '../../game/describe.ts';
import { colourOf } from '../../drawing/shapes.ts';
import { resolve, weightsOf, zOf, type Cone, type Tower } from '../../tower/tower.ts';
import { Subscripted } from '../shared/Chip.tsx';
import { dragHandlers } from '../shared/drag.ts';

const RESOLUTION = 1000;
const MOST_TICKS = 16;

interface Props {
  readonly tower: Tower;
  readonly cone: Cone;
  readonly beta: readonly Fraction[];
  onChange(entry: number, amount: Fraction): void;
}

/** The cone's bar. Each segment is a slider for how much of that weight is split off. */
export function SplitBar({ tower, cone, beta, onChange }: Props) {
  const widths = shares(weightsOf(cone));
  return (
    <div className="split-bar">
      {cone.terms.map(({ variable, weight }, entry) => {
        if (weight === 0n) return null;
        const amount = beta[entry];
        const drag = ({ clientX, currentTarget }: PointerEvent) => {
          const { left, width } = currentTarget.getBoundingClientRect();
          // Rounded up, so that a press takes the unit under it.
          const reached = BigInt(Math.round(((clientX - left) / width) * RESOLUTION));
          onChange(
            entry,
            whole(weight * reached)
              .div(RESOLUTION)
              .ceil(),
          );
        };
        const onKeyDown = (event: KeyboardEvent) => {
          const less = amount.ceil().sub(1);
          const more = amount.floor().add(1);
          const keys = {
            ArrowLeft: less,
            ArrowDown: less,
            ArrowRight: more,
            ArrowUp: more,
            Home: whole(0n),
            End: whole(weight),
          };
          if (event.key === 'Enter') event.currentTarget.closest('form')?.requestSubmit();
          if (!(event.key in keys)) return;
          event.preventDefault();
          onChange(entry, keys[event.key as keyof typeof keys]);
        };
        const style = {
          flexGrow: widths[entry] * 100,
          '--colour': colourOf(zOf(tower), resolve(tower, variable)),
          '--taken': `${100 * Math.min(1, ratio(amount.n, amount.d * weight))}%`,
          '--units': weight <= MOST_TICKS ? Number(weight) : 1,
        };
        return (
          <div
            key={entry}
            role="slider"
            tabIndex={0}
            aria-label={`β of ${currentLabel(tower, variable)}`}
            aria-valuemin={0}
            aria-valuemax={Number(weight)}
            aria-valuenow={amount.valueOf()}
            aria-valuetext={`${amount.toFraction()} of ${weight}`}
            style={style}
            onKeyDown={onKeyDown}
            {...dragHandlers(drag)}
          >
            <Subscripted>{currentLabel(tower, variable)}</Subscripted>
          </div>
        );
      })}
    </div>
  );
}
