import { useState } from 'react';
import { orRefusal, InputError } from '../../cone/input-error.ts';
import { numeral } from '../../notation/model/lets.ts';
import { readNumber } from '../shared/read-number.ts';
import { Name } from './Name.tsx';
import { endsAround, scaleBetween, type Ends } from './slider-scale.ts';

interface Props {
  readonly name: string;
  readonly value: number;
  /** Of the slider. Without them, it reaches around the value that was last typed. */
  readonly ends?: Ends;
  /** Throws an InputError to refuse the number. */
  onChange(value: number): void;
}

/** A slider and a box for one number. */
export function NumberField({ name, value, ends, onChange }: Props) {
  const [typed, setTyped] = useState<{ text: string; fault?: string }>();
  const [slid, setSlid] = useState<{ to: number; ends: Ends }>();
  const reach = ends ?? (slid?.to === value ? slid.ends : endsAround(value));
  const { positionOf, valueAt, ...limits } = scaleBetween(reach);
  const type = (text: string) => {
    const number = readNumber(text);
    const refusal = Number.isFinite(number)
      ? orRefusal(() => onChange(number))
      : new InputError(`${name} must be a number.`);
    setTyped({ text, fault: refusal instanceof InputError ? refusal.message : undefined });
  };
  const slide = (to: number) => {
    setTyped(undefined);
    setSlid({ to, ends: reach });
    onChange(to);
  };
  return (
    <div className="number">
      <Name>{name}</Name>
      <input
        type="range"
        aria-label={`Slide ${name}`}
        aria-valuetext={String(value)}
        {...limits}
        value={positionOf(value)}
        onChange={({ target }) => slide(valueAt(target.valueAsNumber))}
      />
      <input
        aria-label={name}
        aria-invalid={typed?.fault !== undefined}
        value={typed?.text ?? numeral(Number(value.toPrecision(7)))}
        onChange={({ target }) => type(target.value)}
        onBlur={() => setTyped(undefined)}
      />
      {typed?.fault && (
        <small className="fault" role="alert">
          {typed.fault}
        </small>
      )}
    </div>
  );
}
