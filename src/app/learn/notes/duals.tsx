import { useState } from 'react';
import { figure } from '../../../formats/figures.ts';
import { InequalitySum } from '../../shared/InequalitySum.tsx';
import type { Note } from './note.ts';
import { Dial, NoteBody, samples } from './parts.tsx';

const PARAGRAPHS = [
  String.raw`How large can $z$ be, if $x \ge z^4$ and $x = 16$? The answer is 2. A dual proves it: a linear inequality that holds at every point of the cone, here $x + 48 - 32z \ge 0$. It is a line that lies above the whole curve, and touches it at the optimum.`,
  String.raw`The solver was given the tower $x \cdot 1 \ge u^2$ and $1 \cdot u \ge z^2$, so it returns a dual for each of those. Both are true, so their sum is true. One cone wants $u$ small and the other wants it large. At the optimum the two pull equally hard, so $u$ cancels, and a dual of $x \ge z^4$ is left.`,
  String.raw`The slope of the line is the price of $x$: what one more unit of it is worth. Price times change predicts the new optimum with no new solve. The curve bends away, so small steps are predicted best.`,
];

const MOST_X = 60;

const pathOf = (points: readonly (readonly number[])[]) =>
  `M${points.map(([x, z]) => [30 + (450 * x) / MOST_X, 215 - 58 * z]).join('L')}`;

function Content() {
  const [x, setX] = useState(16);
  const [step, setStep] = useState(10);
  const u = Math.sqrt(x);
  const z = Math.sqrt(u);
  const price = z / (4 * x);
  const line = (at: number) => z + price * (at - x);
  const termsOf = (numbers: Record<string, number>) =>
    Object.entries(numbers).map(([name, coefficient]) => ({
      name: name === 'one' ? '1' : name,
      coefficient,
    }));
  const parts = [
    { title: 'x · 1 ≥ u²', terms: termsOf({ x: 1, one: x, u: -2 * u }) },
    { title: '1 · u ≥ z²', terms: termsOf({ one: 2 * x, u: 2 * u, z: -1 / price }) },
  ];
  const total = { title: 'sum', terms: termsOf({ x: 1, one: 3 * x, z: -1 / price }) };
  const curve = samples(80).map((share) => [MOST_X * share, (MOST_X * share) ** 0.25]);
  return (
    <NoteBody paragraphs={PARAGRAPHS}>
      <svg viewBox="0 0 500 240" role="img" aria-label="The fourth root, and the dual that touches it">
        <path d={`${pathOf([...curve, [MOST_X, 0]])}z`} fill="#77aadd" />
        <path d={pathOf([0, MOST_X].map((at) => [at, line(at)]))} stroke="var(--accent)" strokeWidth={2.5} />
        <path
          d={pathOf([
            [x + step, 0],
            [x + step, line(x + step)],
          ])}
          stroke="var(--ink)"
          strokeDasharray="4 4"
        />
        <path d={`${pathOf([[x, z]])}h0`} stroke="var(--accent)" strokeWidth={11} strokeLinecap="round" />
        <text x={24} y={115} textAnchor="end">
          z
        </text>
        <text x={30} y={234}>
          x = 0
        </text>
        <text x={480} y={234} textAnchor="end">
          x = {MOST_X}
        </text>
      </svg>
      <InequalitySum parts={parts} total={total} />
      <figcaption>
        The price predicts a gain of {step} × {figure(price, 4)} = {figure(step * price, 4)}. The true gain is{' '}
        {figure((x + step) ** 0.25 - z, 4)}.
      </figcaption>
      <Dial label="x" value={x} range={[4, 40, 1]} onChange={setX} />
      <Dial label="More x" value={step} range={[0, 20, 1]} onChange={setStep} />
    </NoteBody>
  );
}

export const duals: Note = {
  name: 'duals',
  title: 'Duals and prices',
  summary: 'What a dual is, why duals add, and what a price predicts.',
  Content,
};
