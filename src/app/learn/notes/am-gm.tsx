import { useState } from 'react';
import type { Note } from './note.ts';
import { Dial, mean, NoteBody, samples } from './parts.tsx';

const PARAGRAPHS = [
  String.raw`Where do duals come from? An ordinary average is never below the geometric one: $(a + b)/2 \ge \sqrt{ab}$. So wherever $ab \ge c^2$, the linear inequality $a + b - 2c \ge 0$ holds too.`,
  String.raw`The same goes for any weights. With $w_i$ each weight’s share of their sum, every point of the cone obeys $\sum w_i x_i \ge \|z\|$. That plane touches the cone where all the $x_i$ are equal. Measure the $x_i$ in other units, and it touches anywhere you like.`,
  String.raw`A few such planes enclose the cone from outside. The figure is the slice $x_1 + x_2 = 1$. Planes only ever come close, whereas a tower of second-order cones is exact.`,
];

const pathOf = (points: readonly (readonly number[])[]) =>
  `M${points.map(([x, z]) => [30 + 440 * x, 290 - 300 * z]).join('L')}`;

function Content() {
  const [beta, setBeta] = useState(0.35);
  const [touch, setTouch] = useState(0.5);
  const [more, setMore] = useState(0);
  const cone = (x: number) => mean(beta, x, 1 - x);
  const plane = (p: number, x: number) => cone(p) * ((beta * x) / p + ((1 - beta) * (1 - x)) / (1 - p));
  const rays = [touch, ...samples(more + 1).slice(1, -1)];
  const outer = (x: number) => Math.min(...rays.map((p) => plane(p, x)));
  const region = (top: (x: number) => number) =>
    `${pathOf([[0, 0], ...samples(200).map((x) => [x, top(x)]), [1, 0]])}z`;
  const gap = Math.max(...samples(200).map((x) => outer(x) - cone(x)));
  return (
    <NoteBody paragraphs={PARAGRAPHS}>
      <svg viewBox="0 0 500 320" role="img" aria-label="A slice of the cone under the planes that touch it">
        <path d={region(outer)} fill="#ee8866" fillOpacity={0.3} />
        <path d={region(cone)} fill="#77aadd" />
        {rays.map((p, i) => (
          <path
            key={i}
            d={pathOf([0, 1].map((x) => [x, plane(p, x)]))}
            stroke={i ? 'var(--edge)' : 'var(--accent)'}
            strokeWidth={i ? 1 : 2.5}
          />
        ))}
        <path
          d={`${pathOf([[touch, cone(touch)]])}h0`}
          stroke="var(--accent)"
          strokeWidth={11}
          strokeLinecap="round"
        />
        <text x={30} y={311}>
          x₁ = 0
        </text>
        <text x={470} y={311} textAnchor="end">
          x₁ = 1
        </text>
      </svg>
      <figcaption>The planes overshoot the cone by at most {gap.toFixed(3)}.</figcaption>
      <Dial label="w₁" value={beta} range={[0.05, 0.95, 0.05]} onChange={setBeta} />
      <Dial label="Touch at" value={touch} range={[0.02, 0.98, 0.02]} onChange={setTouch} />
      <Dial label="More planes" value={more} range={[0, 12, 1]} onChange={setMore} />
    </NoteBody>
  );
}

export const amGm: Note = {
  name: 'am-gm',
  title: 'AM-GM',
  summary: 'Where duals come from: planes that enclose the cone.',
  Content,
};
