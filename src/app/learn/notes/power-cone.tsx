import { useState } from 'react';
import { Tex } from '../../shared/Tex.tsx';
import { ConeScene } from './ConeScene.tsx';
import type { Note } from './note.ts';
import { Dial, mean, NoteBody } from './parts.tsx';

const PARAGRAPHS = [
  String.raw`A power cone holds the points where a weighted geometric mean of some nonnegative numbers is at least the size of another: $x_1^{\alpha_1} \cdots x_k^{\alpha_k} \ge \|z\|^{S}$, with $S$ the sum of the weights. Double a point and it stays inside, so the shape is a fan of rays.`,
  String.raw`Two cases are special. The weights (1) give the quadratic cone $x \ge \|z\|$, and (1, 1) give the rotated cone $x_1 x_2 \ge \|z\|^2$. These are the second-order cones, which nearly every conic solver takes.`,
  'Equal weights (1, …, 1) give the ordinary geometric mean, and the rotated cone is its smallest case. Any other weights lean the cone to one side. The game is to build that lopsided shape from the two special ones.',
];

const CASES = [
  { title: 'Quadratic (1)', beta: 1 },
  { title: 'Rotated, or geometric mean (1, 1)', beta: 0.5 },
  { title: 'Eighth root (1, 7)', beta: 0.125 },
];

function Content() {
  const [beta, setBeta] = useState(0.25);
  return (
    <NoteBody paragraphs={PARAGRAPHS}>
      <ConeScene
        label="The power cone"
        surfaces={[{ colour: '#5b93cf', height: (x1, x2) => mean(beta, x1, x2) }]}
      />
      <Tex display>{`x_1^{${beta}} \\, x_2^{${Number((1 - beta).toFixed(3))}} \\ge |z|`}</Tex>
      <Dial label="α₁ / S" value={beta} range={[0, 1, 0.025]} onChange={setBeta} />
      <div className="row">
        {CASES.map((special) => (
          <button key={special.title} type="button" onClick={() => setBeta(special.beta)}>
            {special.title}
          </button>
        ))}
      </div>
    </NoteBody>
  );
}

export const powerCone: Note = {
  name: 'power-cone',
  title: 'What a power cone is',
  summary: 'Turn one in three dimensions, and change its weights.',
  Content,
};
