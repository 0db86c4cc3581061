// What the notes are put together from.
import type { ReactNode } from 'react';
import { Prose } from '../../shared/Prose.tsx';

/** Paragraphs, with TeX between dollar signs, beside a figure. */
export function NoteBody({ paragraphs, children }: { paragraphs: readonly string[]; children: ReactNode }) {
  return (
    <div className="note-body">
      <div className="stack note-text">
        {paragraphs.map((text) => (
          <p key={text}>
            <Prose>{text}</Prose>
          </p>
        ))}
      </div>
      <figure className="stack">{children}</figure>
    </div>
  );
}

interface DialProps {
  readonly label: string;
  readonly value: number;
  readonly range: readonly [least: number, most: number, step: number];
  onChange(value: number): void;
}

export function Dial({ label, value, range: [min, max, step], onChange }: DialProps) {
  return (
    <label className="dial">
      <span>{label}</span>
      <input
        type="range"
        {...{ min, max, step, value }}
        onChange={({ target }) => onChange(target.valueAsNumber)}
      />
      <output className="figures" aria-hidden>
        {value}
      </output>
    </label>
  );
}

/** `count` + 1 numbers from 0 to 1, closer together at the ends, where these curves are steep. */
export const samples = (count: number): number[] =>
  Array.from({ length: count + 1 }, (_, i) => (1 - Math.cos((Math.PI * i) / count)) / 2);

export const mean = (beta: number, a: number, b: number): number => a ** beta * b ** (1 - beta);
