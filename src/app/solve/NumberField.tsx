import { useState } from 'react';
import { attempt, InputError } from '../../cone/input-error.ts';
import type { Field } from '../../solve/gallery/example.ts';
import { readNumber } from '../shared/read-number.ts';
import { Tex } from '../shared/Tex.tsx';

const LOG_STEP = 0.02;

/** A slider and a box for one number. `onChange` throws an InputError to refuse it. */
export function NumberField({
  field,
  value,
  onChange,
}: {
  field: Field;
  value: number;
  onChange(value: number): void;
}) {
  const [typed, setTyped] = useState<{ text: string; fault?: string }>();
  const isLog = field.scale === 'log';
  const along = (number: number) => (isLog ? Math.log10(number) : number);
  const type = (text: string) => {
    const refusal = attempt(() => onChange(readNumber(text)));
    setTyped({ text, fault: refusal instanceof InputError ? refusal.message : undefined });
  };
  const slide = (position: number) => {
    setTyped(undefined);
    onChange(isLog ? Number((10 ** position).toPrecision(3)) : position);
  };
  return (
    <div className="number">
      <span aria-hidden>
        <Tex>{field.label}</Tex>
      </span>
      <input
        type="range"
        aria-label={`Slide ${field.key}`}
        aria-valuetext={String(value)}
        min={along(field.range[0])}
        max={along(field.range[1])}
        step={isLog ? LOG_STEP : field.step}
        value={along(value)}
        onChange={({ target }) => slide(target.valueAsNumber)}
      />
      <input
        aria-label={field.key}
        aria-invalid={typed?.fault !== undefined}
        value={typed?.text ?? (value >= 1e6 ? value.toExponential().replace('+', '') : String(value))}
        onChange={({ target }) => type(target.value)}
        onBlur={() => typed?.fault || setTyped(undefined)}
      />
      {typed?.fault && (
        <small className="fault" role="alert">
          {typed.fault}
        </small>
      )}
    </div>
  );
}
