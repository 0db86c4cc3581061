import { useState } from 'react';
import { figure } from '../../../formats/figures.ts';
import type { Note } from './note.ts';
import { Dial, NoteBody } from './parts.tsx';

const PARAGRAPHS = [
  String.raw`A split gives a name to part of a product. Here $x_1 x_2^3 \ge z^4$ becomes $x_1 x_2 \ge u^2$ and $x_2 u \ge z^2$.`,
  String.raw`Nothing false gets in: if both small cones hold, then $z^4 \le x_2^2 u^2 \le x_1 x_2^3$. And nothing is lost: if the big cone holds, choose $u = \sqrt{x_1 x_2}$, and both small ones do. In the figure, one cone is a ceiling for $u$ and the other a floor. Raise $z$ until there is no room.`,
  String.raw`An expansion multiplies both sides by a power of the base. For $z \ge 0$ that changes nothing: at $z = 0$ both inequalities hold, and otherwise the factor divides out. A base that may be negative first needs a stand-in, $u \ge \|z\|$.`,
];

const along = (u: number): number => 20 + 92 * Math.min(u, 5);

function Content() {
  const [[x1, x2, z], setPoint] = useState([4, 1.5, 1.5]);
  const ceiling = Math.sqrt(x1 * x2);
  const floor = z ** 2 / x2;
  const isInside = floor <= ceiling;
  return (
    <NoteBody paragraphs={PARAGRAPHS}>
      <svg viewBox="0 0 500 110" role="img" aria-label="The values of u that each cone allows">
        <path d={`M20,40H${along(ceiling)}`} stroke="#77aadd" strokeWidth={20} />
        <path d={`M${along(floor)},64H480`} stroke="#ee8866" strokeWidth={20} />
        {isInside && (
          <path
            d={`M${along(floor)},26H${along(ceiling)}V78H${along(floor)}z`}
            fill="none"
            stroke="var(--ink)"
            strokeWidth={2}
          />
        )}
        <text x={20} y={18}>
          x₁x₂ ≥ u² allows u up to {figure(ceiling, 3)}
        </text>
        <text x={480} y={98} textAnchor="end">
          x₂u ≥ z² needs u from {figure(floor, 3)}
        </text>
      </svg>
      <p className={isInside ? 'good' : 'fault'}>
        x₁x₂³ = {figure(x1 * x2 ** 3, 3)} and z⁴ = {figure(z ** 4, 3)}:{' '}
        {isInside ? 'inside the cone, and u has room.' : 'outside the cone, and no u fits.'}
      </p>
      <Dial label="x₁" value={x1} range={[0.1, 5, 0.1]} onChange={(value) => setPoint([value, x2, z])} />
      <Dial label="x₂" value={x2} range={[0.1, 5, 0.1]} onChange={(value) => setPoint([x1, value, z])} />
      <Dial label="z" value={z} range={[0, 5, 0.1]} onChange={(value) => setPoint([x1, x2, value])} />
    </NoteBody>
  );
}

export const rules: Note = {
  name: 'rules',
  title: 'Why the rules hold',
  summary: 'Split and expand lose nothing.',
  Content,
};
