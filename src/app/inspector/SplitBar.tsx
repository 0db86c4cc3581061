import type Fraction from 'fraction.js';
import { ratio, shares, whole } from '../../cone/weights.ts';
import { currentLabel } from '../../game/describe.ts';
import { colourOf } from '../../drawing/shapes.ts';
import { resolve, weightsOf, zOf, type Cone, type Tower } from '../../tower/tower.ts';
import { Subscripted } from '../shared/Chip.tsx';
import { usePointerAndKeys } from '../shared/usePointerAndKeys.ts';

const RESOLUTION = 1000;
const MOST_TICKS = 16;

interface Props {
  readonly tower: Tower;
  readonly cone: Cone;
  readonly beta: readonly Fraction[];
  onChange(entry: number, amount: Fraction): void;
}

interface SegmentProps {
  readonly label: string;
  readonly colour: string;
  readonly weight: bigint;
  /** Its share of the bar. */
  readonly width: number;
  readonly amount: Fraction;
  onChange(amount: Fraction): void;
}

function Segment({ label, colour, weight, width, amount, onChange }: SegmentProps) {
  const handlers = usePointerAndKeys({
    onDrag({ clientX, currentTarget }) {
      const box = currentTarget.getBoundingClientRect();
      const reached = BigInt(Math.round(((clientX - box.left) / box.width) * RESOLUTION));
      // Rounded up, so that a press takes the unit under it.
      onChange(
        whole(weight * reached)
          .div(RESOLUTION)
          .ceil(),
      );
    },
    onStep: ({ x, y }) => onChange(x > y ? amount.floor().add(1) : amount.ceil().sub(1)),
    keys: {
      Home: () => onChange(whole(0n)),
      End: () => onChange(whole(weight)),
      Enter: ({ currentTarget }) => currentTarget.closest('form')?.requestSubmit(),
    },
  });
  const style = {
    flexGrow: width * 100,
    '--colour': colour,
    '--taken': `${100 * Math.min(1, ratio(amount.n, amount.d * weight))}%`,
    '--units': weight <= MOST_TICKS ? Number(weight) : 1,
  };
  return (
    <div
      role="slider"
      tabIndex={0}
      aria-label={`β of ${label}`}
      aria-valuemin={0}
      aria-valuemax={Number(weight)}
      aria-valuenow={amount.valueOf()}
      aria-valuetext={`${amount.toFraction()} of ${weight}`}
      style={style}
      {...handlers}
    >
      <Subscripted>{label}</Subscripted>
    </div>
  );
}

/** The cone's bar. Each segment is a slider for how much of that weight is split off. */
export function SplitBar({ tower, cone, beta, onChange }: Props) {
  const widths = shares(weightsOf(cone));
  return (
    <div className="split-bar">
      {cone.terms.map(
        ({ variable, weight }, entry) =>
          weight > 0n && (
            <Segment
              key={entry}
              label={currentLabel(tower, variable)}
              colour={colourOf(zOf(tower), resolve(tower, variable))}
              weight={weight}
              width={widths[entry]}
              amount={beta[entry]}
              onChange={(amount) => onChange(entry, amount)}
            />
          ),
      )}
    </div>
  );
}
