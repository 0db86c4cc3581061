import { useState } from 'react';
import { figure } from '../../../formats/figures.ts';
import type { Note } from './note.ts';
import { Dial, NoteBody } from './parts.tsx';

const PARAGRAPHS = [
  String.raw`At its largest, each variable of a tower is a product of powers of the $x$’s, such as $x_1^{1/3} x_2^{2/3}$. Place it at those exponents. Taking $\sqrt{ab}$ averages the exponents of $a$ and $b$, so $ab \ge c^2$ puts $c$ at their midpoint.`,
  String.raw`Two variables at one point are twins, and one will do for both. So a point may serve many times, and points may even lean on each other in a circle: $x_2 u \ge z^2$ and $x_1 z \ge u^2$.`,
  String.raw`Can $u$ and $z$ then lift each other without end? No. Try a $z$ that is too large: it allows some $u$, but that $u$ allows only a smaller $z$. Each trip round the circle takes two square roots. By algebra, $z^4 \le x_2^2 u^2 \le x_1 x_2^2 z$, which is $x_1 x_2^2 \ge z^3$ again.`,
];

const X1 = 1;
const X2 = 8;
const POINTS = [
  { name: 'x₁', at: 40, colour: '#77aadd' },
  { name: 'u', at: 180, colour: '#eedd88' },
  { name: 'z', at: 320, colour: '#44bb99' },
  { name: 'x₂', at: 460, colour: '#ee8866' },
];

function Content() {
  const [tried, setTried] = useState(7);
  const u = Math.sqrt(X1 * tried);
  const allowed = Math.sqrt(X2 * u);
  const values = [X1, u, tried, X2];
  return (
    <NoteBody paragraphs={PARAGRAPHS}>
      <svg viewBox="0 0 500 190" role="img" aria-label="u is midway between x₁ and z, and z between u and x₂">
        <path d="M40,90H460" stroke="var(--edge)" />
        <path
          d="M40,90Q110,10 180,90Q250,10 320,90M180,90Q250,170 320,90Q390,170 460,90"
          fill="none"
          stroke="var(--accent)"
          strokeWidth={2}
        />
        {POINTS.map(({ name, at, colour }, i) => (
          <g key={name}>
            <circle cx={at} cy={90} r={10} fill={colour} />
            <text x={at} y={i % 3 ? 160 : 60} textAnchor="middle">
              {name} = {figure(values[i], 3)}
            </text>
          </g>
        ))}
      </svg>
      <p className={tried <= allowed ? 'good' : 'fault'}>
        z = {tried} allows u up to {figure(u, 3)}, which allows z up to {figure(allowed, 3)}: z = {tried}{' '}
        {tried <= allowed ? 'fits.' : 'is too large.'}
      </p>
      <p>The cone itself allows z up to {figure(Math.cbrt(X1 * X2 ** 2))}.</p>
      <Dial label="Try z" value={tried} range={[0.5, 10, 0.5]} onChange={setTried} />
    </NoteBody>
  );
}

export const midpoints: Note = {
  name: 'midpoints',
  title: 'Midpoints and circles',
  summary: 'Why variables may bound each other.',
  Content,
};
