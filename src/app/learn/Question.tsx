import { useState, type FormEvent, type ReactNode } from 'react';
import { readNumber } from '../shared/read-number.ts';

const TOLERANCE = 0.01;

/** 0.05, or 1.6/32. */
function valueOf(typed: string): number {
  const [top, ...below] = typed.split('/').map(readNumber);
  return below.reduce((value, divisor) => value / divisor, top);
}

export interface Blank {
  readonly label: string;
  readonly answer: number;
  /** What to say if it is wrong. */
  readonly help: string;
}

interface Props {
  readonly blanks: readonly Blank[];
  /** Lays out a field for each blank. */
  children(fields: readonly ReactNode[]): ReactNode;
  onRight(): void;
}

/** A question with numbers to fill in. */
export function Question({ blanks, children, onRight }: Props) {
  const [typed, setTyped] = useState(blanks.map(() => ''));
  const [wrong, setWrong] = useState<number>();
  const check = (event: FormEvent) => {
    event.preventDefault();
    const first = blanks.findIndex(
      ({ answer }, i) => !(Math.abs(valueOf(typed[i]) - answer) <= TOLERANCE * Math.abs(answer)),
    );
    if (first < 0) onRight();
    else setWrong(first);
  };
  const fields = blanks.map(({ label }, i) => (
    <input
      key={label}
      aria-label={label}
      aria-invalid={i === wrong}
      autoComplete="off"
      value={typed[i]}
      onChange={({ target }) => {
        setTyped(typed.with(i, target.value));
        setWrong(undefined);
      }}
    />
  ));
  return (
    <form className="row" onSubmit={check}>
      <span>{children(fields)}</span>
      <button className="primary">Check</button>
      <span role="status" className="fault">
        {wrong !== undefined && `Not yet. ${blanks[wrong].help}`}
      </span>
    </form>
  );
}
